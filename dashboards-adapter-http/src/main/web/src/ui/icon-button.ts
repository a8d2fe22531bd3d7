import { html } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { IconNode } from 'lucide';
import { icon } from './icon';

interface ButtonState {
  pressed?: boolean;
  disabled?: boolean;
}

/** Uses aria-disabled, because a button that becomes `disabled` drops the keyboard's focus. */
export function iconButton(
  label: string,
  shape: IconNode,
  click: () => unknown,
  { pressed, disabled }: ButtonState = {},
) {
  return html`
    <button
      type="button"
      class="icon-button"
      aria-label=${label}
      title=${label}
      aria-pressed=${ifDefined(pressed)}
      aria-disabled=${ifDefined(disabled)}
      @click=${() => disabled || click()}
    >
      ${icon(shape)}
    </button>
  `;
}
