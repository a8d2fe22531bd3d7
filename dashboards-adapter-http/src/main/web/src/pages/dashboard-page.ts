import { Task } from '@lit/task';
import { html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { History, Pencil } from 'lucide';
import '../annotations/annotations-dialog';
import { isGone } from '../api/api-error';
import type { Dashboard, DashboardState } from '../api/dashboard';
import { signedInSource } from '../dashboard/dashboard-source';
import '../dashboard/live-dashboard';
import type { LiveDashboard } from '../dashboard/live-dashboard';
import { selectionFromSearch, selectionToSearch, type Selection } from '../dashboard/selection';
import { isDefinitionView, viewNameOf } from '../dashboard/tabs';
import { DraftStorage } from '../editor/draft-storage';
import '../finding/dashboard-labels';
import { t } from '../language/messages';
import '../lifecycle/dashboard-menu';
import '../lifecycle/update-offer';
import { problemView } from '../problems/problem-view';
import '../sharing/share-dialog';
import { navigate } from '../shell/router';
import { dashboardPath, EDIT_HASH } from '../shell/routes';
import { withControls } from '../ui/styles';
import { toolbarButton } from '../ui/toolbar-button';
import '../wall/wall-dialog';
import styles from './dashboard-page.css?inline';
import { dashboardName, Page, statusBadge } from './page';
import pageStyles from './page.css?inline';

const MODULES = {
  view: () => undefined,
  history: () => import('../history/dashboard-history'),
  edit: () => import('../editor/dashboard-editor'),
};

type Mode = keyof typeof MODULES;

/** Ties a dashboard to the address: its uid comes from the path, its period and filters from the query. */
@customElement('dash-dashboard-page')
export class DashboardPage extends Page {
  static override styles = withControls(pageStyles, styles);

  @property({ attribute: false }) uid = '';

  @state() private mode: Mode = 'view';
  /** What someone else has changed the dashboard to since it was opened. */
  @state() private newer?: Dashboard;
  @query('dash-live-dashboard') private live?: LiveDashboard;

  // Read again for each mode, so that each starts from the version that is current by then.
  private readonly dashboard = new Task(this, {
    args: () => [this.uid, this.mode] as const,
    task: async ([, mode]) => (await Promise.all([this.read(), MODULES[mode]()]))[0],
    onComplete: (dashboard) => this.onLoaded(dashboard),
  });

  protected get pageTitle() {
    const dashboard = this.newer ?? this.dashboard.value;
    return dashboard && dashboardName(dashboard);
  }

  private get chosenTab() {
    return selectionFromSearch(this.search, null).view;
  }

  protected read(): Promise<Dashboard> {
    return this.api.byUid(this.uid);
  }

  override render() {
    return this.dashboard.render({
      pending: () => html`<div class="loading skeleton" role="status" aria-label=${t('loading')}></div>`,
      complete: (dashboard) => this[this.mode](this.newer ?? dashboard),
      error: (error) => problemView(error, () => this.dashboard.run()),
    });
  }

  private view(dashboard: Dashboard) {
    const { api } = this;
    return html`
      <dash-live-dashboard
        .source=${guard([dashboard], () => signedInSource(api, this.viewer, dashboard))}
        .viewer=${this.viewer}
        .dashboard=${dashboard}
        .selection=${this.selection(dashboard)}
        @selection-change=${(event: CustomEvent<Selection>) => select(dashboard, event.detail)}
        @render-failed=${({ detail }: CustomEvent<unknown>) => isGone(detail) && this.reloadIfChanged(dashboard)}
        @dashboard-state=${(event: CustomEvent<DashboardState>) => this.reloadIfChanged(dashboard, event.detail)}
      >
        ${
          dashboard.canManage && ['Behind', 'Unknown'].includes(dashboard.driftStatus)
            ? html`<dash-update-offer
                slot="notice"
                .api=${api}
                .dashboard=${dashboard}
                @dashboard-change=${() => this.showAgain('#edit button')}
              ></dash-update-offer>`
            : nothing
        }
        <div slot="heading">
          <h1>${this.pageTitle}</h1>
          ${dashboard.status === 'Published' || dashboard.page ? nothing : statusBadge(dashboard.status)}
          <dash-dashboard-labels .viewer=${this.viewer} .dashboard=${dashboard}></dash-dashboard-labels>
        </div>
        <div slot="actions">
          <dash-wall-dialog
            .dashboard=${dashboard}
            .api=${this.viewer.canList ? api : undefined}
            @wall-start=${({ detail }: CustomEvent<string>) => navigate(dashboardPath(dashboard) + detail)}
          ></dash-wall-dialog>
          ${dashboard.canManage ? this.managerActions(dashboard) : nothing}
          ${dashboard.canShare && this.viewer.apis.includes('shares') ? html`<dash-share-dialog .api=${api} .dashboard=${dashboard} .selection=${this.selection(dashboard)}></dash-share-dialog>` : nothing}
          <dash-dashboard-menu
            .api=${api}
            .viewer=${this.viewer}
            .dashboard=${dashboard}
            @dashboard-change=${() => this.showAgain('dash-dashboard-menu')}
          ></dash-dashboard-menu>
        </div>
        ${dashboard.canManage ? html`<button slot="empty" class="button primary" @click=${() => (this.mode = 'edit')}>${t('editor.addFirst')}</button>` : nothing}
      </dash-live-dashboard>
    `;
  }

  private managerActions(dashboard: Dashboard) {
    const { apis } = this.viewer;

    return html`
      ${isDefinitionView(dashboard, this.chosenTab) ? nothing : html`<span id="edit">${toolbarButton(t('editor.open'), Pencil, () => (this.mode = 'edit'))}</span>`}
      ${
        apis.includes('shares')
          ? html`<dash-annotations-dialog
              .dashboard=${dashboard}
              @annotations-change=${() => this.live?.reload()}
            ></dash-annotations-dialog>`
          : nothing
      }
      ${apis.includes('versions') ? html`<span id="history">${toolbarButton(t('history.title'), History, () => (this.mode = 'history'))}</span>` : nothing}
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
        @history-close=${() => this.showAgain('#history button')}
      ></dash-history>
    `;
  }

  private edit(dashboard: Dashboard) {
    return html`
      <dash-editor
        .api=${this.api}
        .viewer=${this.viewer}
        .dashboard=${dashboard}
        .tab=${isDefinitionView(dashboard, this.chosenTab) ? undefined : (viewNameOf(dashboard, this.chosenTab) ?? dashboard.tabs[0]?.name)}
        @editor-close=${this.closeEditor}
      ></dash-editor>
    `;
  }

  /** Goes on with the tab that the editor showed last. */
  private closeEditor({ detail: tab }: CustomEvent<string | undefined>) {
    const address = new URL(location.href);
    if (tab) address.searchParams.set('view', tab);
    else address.searchParams.delete('view');
    navigate(address.href, 'replaceState');
    void this.showAgain('#edit button');
  }

  private selection({ defaultPeriod }: Dashboard) {
    return guard([this.search], () => selectionFromSearch(this.search, defaultPeriod));
  }

  /** Shows the current version, and returns the focus to the control that led away from it. */
  private async showAgain(control: string) {
    if (this.mode === 'view') void this.dashboard.run();
    this.mode = 'view';
    await this.updateComplete;
    await this.dashboard.taskComplete.catch(() => undefined);
    await this.updateComplete;
    await this.live?.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(control)?.focus();
  }

  /** Reads in the background, so that the figures and any open dialog stay. A tab may be gone by then. */
  private async reloadIfChanged(shown: Dashboard, state?: DashboardState) {
    const isAsShown = (other?: DashboardState) =>
      other?.version === shown.version && other.status === shown.status;
    if (isAsShown(state)) return;
    const read = await this.api.byId(shown.id).catch(() => undefined);
    if (isAsShown(read)) return;
    const current = this.newer ?? this.dashboard.value;
    if (this.mode === 'view' && read && read.id === current?.id && read.version >= current.version)
      this.newer = read;
  }

  private onLoaded(dashboard: Dashboard) {
    this.newer = undefined;
    if (!this.isConnected) return;
    const wantsEditor = location.hash === EDIT_HASH || new DraftStorage(this.viewer, dashboard).read();
    if (!dashboard.canManage) this.mode = 'view';
    else if (wantsEditor) this.mode = 'edit';
    history.replaceState(null, '', dashboardPath(dashboard) + location.search);
  }
}

function select(dashboard: Dashboard, selection: Selection): void {
  navigate(dashboardPath(dashboard) + selectionToSearch(selection, dashboard.defaultPeriod));
}
