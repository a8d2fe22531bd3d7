import { Task } from '@lit/task';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { LayoutDashboard } from 'lucide';
import { DASHBOARD_STATUSES, type DashboardList, type DashboardSummary } from '../api/dashboard';
import { formatInstant } from '../format/dates';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import '../lifecycle/new-dashboard';
import { problemView } from '../problems/problem-view';
import { navigate } from '../shell/router';
import { dashboardPath } from '../shell/routes';
import { icon } from '../ui/icon';
import '../ui/pager';
import { debounce } from '../ui/pause';
import { chosen, option } from '../ui/select';
import { withControls } from '../ui/styles';
import cardStyles from './cards.css?inline';
import { listingFromSearch, listPath } from './list-address';
import { categoryName, dashboardName, loadingCards, Page, statusBadge } from './page';
import pageStyles from './page.css?inline';

@customElement('dash-list-page')
export class ListPage extends Page {
  static override styles = withControls(pageStyles, cardStyles);

  protected readonly pageTitle = t('list.title');

  private readonly settings = regionalSettings();
  private readonly dashboards = new Task(this, {
    args: () => [this.search],
    task: async (_, { signal }): Promise<DashboardList> => {
      if (this.dashboards.value) await debounce(signal);
      return this.api.list(this.listing);
    },
  });

  private get listing() {
    return listingFromSearch(this.search);
  }

  override render() {
    const { listing } = this;
    const previous = this.dashboards.value;
    return html`
      <header>
        <h1>${this.pageTitle}</h1>
        <div class="controls">
          <input
            type="search"
            maxlength="200"
            aria-label=${t('list.search')}
            placeholder=${t('list.search')}
            .value=${live(new URLSearchParams(this.search).get('q') ?? '')}
            @input=${(event: Event) => navigate(listPath({ ...listing, query: chosen(event), page: 0 }), 'replaceState')}
          />
          <select
            aria-label=${t('list.status')}
            @change=${(event: Event) => navigate(listPath({ ...listing, status: chosen(event), page: 0 }))}
          >
            ${option('', t('list.anyStatus'), listing.status ?? '')}
            ${DASHBOARD_STATUSES.map((status) => option(status, t(`statuses.${status}`), listing.status))}
          </select>
          ${this.viewer.canManage ? html`<dash-new-dashboard .api=${this.api}></dash-new-dashboard>` : nothing}
        </div>
      </header>
      ${this.dashboards.render({
        pending: () => (previous ? this.list(previous) : loadingCards()),
        complete: (part) => this.list(part),
        error: (error) => problemView(error, () => this.dashboards.run()),
      })}
    `;
  }

  private list(part: DashboardList) {
    if (part.items.length === 0) return this.emptyList();
    return html`
      <ul class="cards">
        ${part.items.map((dashboard) => this.card(dashboard))}
      </ul>
      ${
        part.totalCount > part.pageSize
          ? html`<dash-pager
              .paging=${{ ...part, page: this.listing.page }}
              .locale=${this.settings.locale}
              @page-change=${(event: CustomEvent<number>) => navigate(listPath({ ...this.listing, page: event.detail }))}
            ></dash-pager>`
          : nothing
      }
    `;
  }

  private card(dashboard: DashboardSummary) {
    const updated = formatInstant(dashboard.updatedAt, this.settings, { dateStyle: 'medium' });
    return html`
      <li class="card">
        ${icon(LayoutDashboard)}
        <div>
          <h2><a href=${dashboardPath(dashboard)}>${dashboardName(dashboard)}</a></h2>
          <p class="muted">
            ${categoryName(dashboard.category)} · ${t('widgetCount', { count: dashboard.widgetCount })}
          </p>
        </div>
        <footer>
          ${dashboard.page ? html`<span class="badge">${t('list.page')}</span>` : statusBadge(dashboard.status)}<span
            class="muted"
            >${t('updated', { when: updated })}</span
          >
        </footer>
      </li>
    `;
  }

  private emptyList() {
    const { status, query, page } = this.listing;
    if (status || query || page > 0) {
      return html`<dash-page-notice .heading=${t('list.noMatch')}
        ><a class="button" href="./">${t('list.showAll')}</a></dash-page-notice
      >`;
    }
    const canImport = this.viewer.canReadCatalog && this.viewer.canManage;
    return html`
      <dash-page-notice .shape=${LayoutDashboard} .heading=${t('list.empty')} .hint=${t('list.emptyHint')}>
        ${canImport ? html`<a class="button primary" href="catalog">${t('list.browseCatalog')}</a>` : nothing}
      </dash-page-notice>
    `;
  }
}
