import { Task } from '@lit/task';
import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { LayoutTemplate } from 'lucide';
import type { CatalogEntry } from '../api/dashboard';
import { t } from '../language/messages';
import bannerStyles from '../problems/problem-banner.css?inline';
import { problemBanner, problemView } from '../problems/problem-view';
import { navigate } from '../shell/router';
import { dashboardPath } from '../shell/routes';
import { icon } from '../ui/icon';
import { withControls } from '../ui/styles';
import cardStyles from './cards.css?inline';
import { categoryName, loadingCards, Page } from './page';
import pageStyles from './page.css?inline';

@customElement('dash-catalog-page')
export class CatalogPage extends Page {
  static override styles = withControls(pageStyles, cardStyles, bannerStyles);

  protected readonly pageTitle = t('catalog.title');

  @state() private importing?: string;
  @state() private importError: unknown;

  private readonly entries = new Task(this, { args: () => [this.api], task: ([api]) => api.catalog() });

  override render() {
    return html`
      <header>
        <div>
          <h1>${this.pageTitle}</h1>
          <p class="muted">${t('catalog.intro')}</p>
        </div>
      </header>
      ${problemBanner(this.importError, () => (this.importError = undefined))}
      ${this.entries.render({
        pending: loadingCards,
        complete: (entries) =>
          entries.length > 0
            ? html`<ul class="cards">
                ${entries.map((entry) => this.card(entry))}
              </ul>`
            : html`<dash-page-notice
                .shape=${LayoutTemplate}
                .heading=${t('catalog.empty')}
              ></dash-page-notice>`,
        error: (error) => problemView(error, () => this.entries.run()),
      })}
    `;
  }

  private card({ name, category, widgetCount, version }: CatalogEntry) {
    return html`
      <li class="card">
        ${icon(LayoutTemplate)}
        <div>
          <h2>${name}</h2>
          <p class="muted">${categoryName(category)} · ${t('widgetCount', { count: widgetCount })}</p>
        </div>
        <footer>
          <span class="muted">${t('catalog.version', { version })}</span>
          ${this.viewer.canManage ? this.importButton(name) : nothing}
        </footer>
      </li>
    `;
  }

  private importButton(name: string) {
    return html`
      <button
        class="button primary"
        aria-label=${t('catalog.importNamed', { name })}
        aria-disabled=${this.importing !== undefined}
        @click=${() => this.import(name)}
      >
        ${this.importing === name ? t('catalog.importing') : t('catalog.import')}
      </button>
    `;
  }

  private async import(name: string) {
    if (this.importing !== undefined) return;
    this.importing = name;
    this.importError = undefined;
    try {
      const dashboard = await this.api.importDefinition(name);
      if (this.isConnected) navigate(dashboardPath(dashboard));
    } catch (error) {
      this.importError = error;
    } finally {
      this.importing = undefined;
    }
  }
}
