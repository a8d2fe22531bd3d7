import { Task } from '@lit/task';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { LayoutDashboard } from 'lucide';
import { DASHBOARD_STATUSES, type DashboardSummary, type Page as ListPart } from '../api/dashboard';
import { formatInstant } from '../format/dates';
import { regionalSettings } from '../format/regional-settings';
import { messages } from '../language/messages';
import { problemView } from '../problems/problem-view';
import { navigate } from '../shell/router';
import { dashboardPath } from '../shell/routes';
import { icon } from '../ui/icon';
import '../ui/pager';
import { withControls } from '../ui/styles';
import cardStyles from './cards.css?inline';
import { categoryName, dashboardName, loadingCards, Page, statusBadge } from './page';
import pageStyles from './page.css?inline';

@customElement('dash-list-page')
export class ListPage extends Page {
  static override styles = withControls(pageStyles, cardStyles);

  protected readonly pageTitle = messages.list.title;

  private readonly settings = regionalSettings();
  private readonly dashboards = new Task(this, {
    args: () => [this.status, this.page] as const,
    task: ([status, page]) => this.api.list(status, page),
  });

  private get status() {
    const wanted = new URLSearchParams(this.search).get('status');
    return DASHBOARD_STATUSES.find((status) => status === wanted);
  }

  /** From 0, while the address counts from 1. */
  private get page() {
    const wanted = new URLSearchParams(this.search).get('page') ?? '';
    return /^[1-9]\d{0,5}$/.test(wanted) ? Number(wanted) - 1 : 0;
  }

  override render() {
    const previous = this.dashboards.value;
    return html`
      <header>
        <h1>${this.pageTitle}</h1>
        <select
          aria-label=${messages.list.status}
          @change=${(event: Event) => show((event.target as HTMLSelectElement).value, 0)}
        >
          <option value="" .selected=${live(!this.status)}>${messages.list.anyStatus}</option>
          ${DASHBOARD_STATUSES.map(
            (status) =>
              html`<option value=${status} .selected=${live(status === this.status)}>
                ${messages.statuses[status]}
              </option>`,
          )}
        </select>
      </header>
      ${this.dashboards.render({
        pending: () => (previous ? this.list(previous) : loadingCards()),
        complete: (part) => this.list(part),
        error: (error) => problemView(error, () => this.dashboards.run()),
      })}
    `;
  }

  private list(part: ListPart<DashboardSummary>) {
    if (part.items.length === 0) return this.emptyList();
    return html`
      <ul class="cards">
        ${part.items.map((dashboard) => this.card(dashboard))}
      </ul>
      ${
        part.totalCount > part.pageSize
          ? html`<dash-pager
              .paging=${part}
              .locale=${this.settings.locale}
              @page-change=${(event: CustomEvent<number>) => show(this.status, event.detail)}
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
            ${categoryName(dashboard.category)} · ${messages.widgetCount(dashboard.widgetCount)}
          </p>
        </div>
        <footer>
          ${statusBadge(dashboard.status)}<span class="muted">${messages.updated(updated)}</span>
        </footer>
      </li>
    `;
  }

  private emptyList() {
    const { noMatch, showAll, empty, emptyHint, browseCatalog } = messages.list;
    if (this.status || this.page > 0) {
      return html`<dash-page-notice .heading=${noMatch}
        ><a class="button" href="./">${showAll}</a></dash-page-notice
      >`;
    }
    const canImport = this.viewer.canReadCatalog && this.viewer.canManage;
    return html`
      <dash-page-notice .shape=${LayoutDashboard} .heading=${empty} .hint=${emptyHint}>
        ${canImport ? html`<a class="button primary" href="catalog">${browseCatalog}</a>` : nothing}
      </dash-page-notice>
    `;
  }
}

function show(status: string | undefined, page: number): void {
  const query = new URLSearchParams({
    ...(status && { status }),
    ...(page > 0 && { page: String(page + 1) }),
  });
  navigate(query.size > 0 ? `./?${query}` : './');
}
