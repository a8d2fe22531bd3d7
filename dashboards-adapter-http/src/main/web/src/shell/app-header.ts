import { html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { LogOut, Moon, Sun } from 'lucide';
import type { Viewer } from '../api/viewer';
import { t } from '../language/messages';
import { currentTheme, toggleTheme } from '../theme/theme-choice';
import { ThemeWatcher } from '../theme/theme-watcher';
import { emit } from '../ui/emit';
import { iconButton } from '../ui/icon-button';
import { withControls } from '../ui/styles';
import styles from './app-header.css?inline';
import logo from './logo.svg';
import { MY_PAGE, type Route } from './routes';

/** Fires `sign-out` with the URL that ends the sign-in. */
@customElement('dash-header')
export class AppHeader extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) viewer?: Viewer;
  @property({ attribute: false }) page?: Route['page'];

  constructor() {
    super();
    new ThemeWatcher(this);
  }

  override render() {
    const { viewer } = this;
    const theme = currentTheme();
    return html`
      <header>
        <img src=${logo} alt="" width="28" height="28" />
        <nav aria-label=${t('shell.navigation')}>
          ${viewer?.canList ? this.link('./', t('list.title'), 'list') : nothing}
          ${viewer?.hasMyPage ? this.link(`.${MY_PAGE}`, t('myPage.title'), 'mine') : nothing}
          ${viewer?.canReadCatalog ? this.link('catalog', t('catalog.title'), 'catalog') : nothing}
          ${viewer?.canListShares && viewer.apis.includes('shares') ? this.link('shares', t('sharing.list.title'), 'shares') : nothing}
        </nav>
        ${viewer ? html`<p class="viewer"><span class="one-line">${viewer.subject}</span><span class="one-line muted">${viewer.tenant}</span></p>` : nothing}
        ${iconButton(t(`shell.themes.${theme}`), theme === 'dark' ? Sun : Moon, toggleTheme)}
        ${viewer?.signOutUrl ? iconButton(t('shell.signOut'), LogOut, () => emit(this, 'sign-out', viewer.signOutUrl)) : nothing}
      </header>
    `;
  }

  private link(href: string, label: string, page: Route['page']) {
    return html`<a href=${href} aria-current=${page === this.page ? 'page' : 'false'}>${label}</a>`;
  }
}
