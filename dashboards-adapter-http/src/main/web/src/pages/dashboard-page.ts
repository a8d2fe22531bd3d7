import { Task } from '@lit/task';
import { html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { History } from 'lucide';
import '../annotations/annotations-dialog';
import type { Dashboard } from '../api/dashboard';
import { signedInSource } from '../dashboard/dashboard-source';
import '../dashboard/live-dashboard';
import type { LiveDashboard } from '../dashboard/live-dashboard';
import { selectionFromSearch, selectionToSearch, type Selection } from '../dashboard/selection';
import { messages } from '../language/messages';
import { problemView } from '../problems/problem-view';
import '../sharing/share-dialog';
import { navigate } from '../shell/router';
import { dashboardPath } from '../shell/routes';
import { withControls } from '../ui/styles';
import { toolbarButton } from '../ui/toolbar-button';
import styles from './dashboard-page.css?inline';
import { dashboardName, Page, statusBadge } from './page';
import pageStyles from './page.css?inline';

/** Ties a dashboard to the address: its uid comes from the path, its period and filters from the query. */
@customElement('dash-dashboard-page')
export class DashboardPage extends Page {
  static override styles = withControls(pageStyles, styles);

  @property({ attribute: false }) uid = '';

  @state() private historyOpen = false;
  @query('dash-live-dashboard') private live?: LiveDashboard;

  // Read again when the history opens or closes, so that both start from the version that is current by then.
  private readonly dashboard = new Task(this, {
    args: () => [this.uid, this.historyOpen] as const,
    task: async ([, historyOpen]) => {
      const [dashboard] = await Promise.all([
        this.read(),
        historyOpen && import('../history/dashboard-history'),
      ]);
      return dashboard;
    },
    onComplete: (dashboard) => this.correctSlug(dashboard),
  });

  protected get pageTitle() {
    return this.dashboard.value && dashboardName(this.dashboard.value);
  }

  protected read(): Promise<Dashboard> {
    return this.api.byUid(this.uid);
  }

  override render() {
    return this.dashboard.render({
      pending: () => html`<div class="loading skeleton" role="status" aria-label=${messages.loading}></div>`,
      complete: (dashboard) => (this.historyOpen ? this.history(dashboard) : this.current(dashboard)),
      error: (error) => problemView(error, () => this.dashboard.run()),
    });
  }

  private current(dashboard: Dashboard) {
    return html`
      <dash-live-dashboard
        .source=${guard([dashboard], () => signedInSource(this.api, dashboard))}
        .viewer=${this.viewer}
        .dashboard=${dashboard}
        .selection=${this.selection(dashboard)}
        @selection-change=${(event: CustomEvent<Selection>) => select(dashboard, event.detail)}
      >
        <div slot="heading">
          <h1>${this.pageTitle}</h1>
          ${dashboard.status === 'Published' || dashboard.page ? nothing : statusBadge(dashboard.status)}
        </div>
        <div slot="actions">
          ${dashboard.canManage ? this.managerActions(dashboard) : nothing}
          ${dashboard.canShare ? html`<dash-share-dialog .api=${this.api} .dashboard=${dashboard}></dash-share-dialog>` : nothing}
        </div>
      </dash-live-dashboard>
    `;
  }

  private managerActions(dashboard: Dashboard) {
    return html`
      <dash-annotations-dialog
        .dashboard=${dashboard}
        @annotations-change=${() => this.live?.reload()}
      ></dash-annotations-dialog>
      ${toolbarButton(messages.history.title, History, () => (this.historyOpen = true))}
    `;
  }

  private history(dashboard: Dashboard) {
    return html`
      <dash-history
        .api=${this.api}
        .viewer=${this.viewer}
        .dashboard=${dashboard}
        .selection=${this.selection(dashboard)}
        @selection-change=${(event: CustomEvent<Selection>) => select(dashboard, event.detail)}
        @restored=${() => this.dashboard.run()}
        @history-close=${this.closeHistory}
      ></dash-history>
    `;
  }

  private selection({ defaultPeriod }: Dashboard) {
    return guard([this.search], () => selectionFromSearch(this.search, defaultPeriod));
  }

  private async closeHistory() {
    this.historyOpen = false;
    await this.updateComplete;
    await this.dashboard.taskComplete.catch(() => undefined);
    await this.updateComplete;
    // The keyboard goes back to the button that opened it.
    this.renderRoot.querySelector<HTMLElement>('.toolbar-button')?.focus();
  }

  private correctSlug(dashboard: Dashboard) {
    if (this.isConnected) history.replaceState(null, '', dashboardPath(dashboard) + location.search);
  }
}

function select(dashboard: Dashboard, selection: Selection): void {
  navigate(dashboardPath(dashboard) + selectionToSearch(selection, dashboard.defaultPeriod));
}
