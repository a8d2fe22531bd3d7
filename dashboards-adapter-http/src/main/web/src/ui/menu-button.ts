import { html } from 'lit';
import type { IconNode } from 'lucide';
import { keepingLanguage } from '../language/messages';
import { icon } from './icon';
import { togglesMenu, type MenuItem } from './menu';

/** An icon that opens a menu. */
export const menuButton = (
  label: string,
  shape: IconNode,
  items: MenuItem[] | (() => MenuItem[]),
  className: string,
  busy = false,
) => html`
  <button
    class=${className}
    aria-label=${label}
    title=${label}
    aria-haspopup="menu"
    aria-disabled=${busy}
    @click=${
      busy
        ? undefined
        : togglesMenu(
            label,
            keepingLanguage(() => (Array.isArray(items) ? items : items())),
          )
    }
  >
    ${icon(shape)}
  </button>
`;
