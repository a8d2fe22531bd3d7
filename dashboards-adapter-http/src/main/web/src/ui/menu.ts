import { html, LitElement, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { Check, type IconNode } from 'lucide';
import { icon } from './icon';
import styles from './menu.css?inline';
import { withControls } from './styles';

const GAP = 6;
const EDGE = 8;

export interface MenuItem {
  label: string;
  shape?: IconNode;
  /** Set on each item of a menu that chooses one of several. */
  checked?: boolean;
  choose(): unknown;
}

export interface MenuOptions {
  label: string;
  showsLabel?: boolean;
  items: MenuItem[];
  /** Has the focus again once the menu has closed. */
  opener: HTMLElement;
  /** Where it opens, within the window; by default at the opener. */
  at?: DOMRect;
}

let openMenu: Menu | undefined;

/** Opens a menu that removes itself. It goes into the opener's tree, whose theme and open dialog it then shares. */
export function showMenu(options: MenuOptions): void {
  openMenu?.close();
  const { opener } = options;
  openMenu = Object.assign(new Menu(), { options });
  (opener.closest('dialog') ?? opener.getRootNode()).appendChild(openMenu);
}

/** A listener for a button, which opens its menu or closes it again. */
export const togglesMenu = (label: string, itemsNow: () => MenuItem[]) => (event: Event) => {
  const opener = event.currentTarget as HTMLElement;
  if (openMenu?.isConnected && openMenu.options.opener === opener) return openMenu.close();
  const items = itemsNow();
  showMenu({ label, showsLabel: items[0]?.checked !== undefined, items, opener });
};

@customElement('dash-menu')
class Menu extends LitElement {
  static override styles = withControls(styles);

  options!: MenuOptions;

  private readonly listening = new AbortController();

  override connectedCallback() {
    super.connectedCallback();
    // At once, so that the next key already goes to the menu.
    this.performUpdate();
    this.popover = 'manual';
    this.showPopover();
    this.place();
    const { opener, at } = this.options;
    if (opener.ariaHasPopup) opener.ariaExpanded = 'true';
    (this.buttons.find(({ ariaChecked }) => ariaChecked === 'true') ?? this.buttons[0])?.focus({
      preventScroll: true,
    });
    const closeIfOutside = (event: Event) => {
      const path = event.composedPath();
      if (!path.includes(this) && (at || !path.includes(opener))) this.close();
    };
    const { signal } = this.listening;
    addEventListener('pointerdown', closeIfOutside, { signal, capture: true });
    addEventListener('wheel', closeIfOutside, { signal, capture: true, passive: true });
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.listening.abort();
    const { opener } = this.options;
    if (opener.ariaHasPopup) opener.ariaExpanded = 'false';
    if (openMenu === this) openMenu = undefined;
  }

  close(): void {
    if (this.matches(':focus-within')) this.options.opener.focus({ preventScroll: true });
    this.remove();
  }

  override render() {
    const { label, showsLabel, items } = this.options;
    return html`
      ${showsLabel ? html`<p class="muted" aria-hidden="true">${label}</p>` : nothing}
      <div role="menu" aria-label=${label} @keydown=${this.onKeydown}>
        ${items.map((item) => this.item(item))}
      </div>
    `;
  }

  private item({ label, shape = Check, checked, choose }: MenuItem) {
    const click = () => {
      this.close();
      choose();
    };
    return html`<button
      role=${checked === undefined ? 'menuitem' : 'menuitemradio'}
      aria-checked=${ifDefined(checked)}
      @click=${click}
    >
      ${icon(shape)}<span>${label}</span>
    </button>`;
  }

  private get buttons() {
    return [...this.renderRoot.querySelectorAll('button')];
  }

  private onKeydown(event: KeyboardEvent) {
    if (event.key === 'Tab') return this.close();
    const { buttons } = this;
    const at = buttons.indexOf(event.target as HTMLButtonElement);
    const next = { ArrowDown: (at + 1) % buttons.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (next !== undefined) buttons.at(next)?.focus();
    else if (event.key === 'Escape') this.close();
    else return;
    event.preventDefault();
  }

  /** Below its anchor, or else above it. A button's menu ends where the button does. */
  private place() {
    const { opener, at } = this.options;
    const anchor = at ?? opener.getBoundingClientRect();
    const { width, height } = this.getBoundingClientRect();
    const left = at ? anchor.left : anchor.right - width;
    const fitsBelow = anchor.bottom + GAP + height <= innerHeight - EDGE;
    const top = fitsBelow ? anchor.bottom + GAP : anchor.top - GAP - height;
    this.style.left = `${Math.max(EDGE, Math.min(left, document.documentElement.clientWidth - width - EDGE))}px`;
    this.style.top = `${Math.max(EDGE, top)}px`;
  }
}
