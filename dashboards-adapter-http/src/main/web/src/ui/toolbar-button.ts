import { html } from 'lit';
import type { IconNode } from 'lucide';
import { icon } from './icon';

/** A button that shows only its icon on a narrow screen. */
export const toolbarButton = (label: string, shape: IconNode, click: () => unknown, busy = false) => html`
  <button class="button toolbar-button" aria-busy=${busy} @click=${click}>
    ${icon(shape)}<span>${label}</span>
  </button>
`;
