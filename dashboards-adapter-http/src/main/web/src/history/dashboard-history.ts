import { Task } from '@lit/task';
import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { Eye, GitCompareArrows, X } from 'lucide';
import type { Dashboard } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import { restoreVersion } from '../api/history-api';
import type { Viewer } from '../api/viewer';
import '../dashboard/live-dashboard';
import type { Selection } from '../dashboard/selection';
import { t } from '../language/messages';
import pageStyles from '../pages/page.css?inline';
import { ActionRunner } from '../problems/action-runner';
import bannerStyles from '../problems/problem-banner.css?inline';
import { problemView } from '../problems/problem-view';
import { isConfirmed } from '../ui/confirmation';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { iconButton } from '../ui/icon-button';
import { withControls } from '../ui/styles';
import './change-list';
import styles from './dashboard-history.css?inline';
import './version-list';
import { loadVersionView, type VersionView } from './version-view';

/** A dashboard's versions beside the one that is chosen. Fires `selection-change`, `restored` and `history-close`. */
@customElement('dash-history')
export class DashboardHistory extends LitElement {
  static override styles = withControls(pageStyles, bannerStyles, styles);

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) viewer!: Viewer;
  @property({ attribute: false }) dashboard!: Dashboard;
  @property({ attribute: false }) selection!: Selection;

  @state() private choice: { chosen?: number; compared?: number } = {};
  @query('aside') private panel!: HTMLElement;

  private readonly actions = new ActionRunner(this);
  private readonly view = new Task(this, {
    args: () => [this.chosen, this.choice.compared] as const,
    task: ([chosen, compared]) => loadVersionView(this.api, this.viewer, this.dashboard, chosen, compared),
  });

  private get chosen() {
    return this.choice.chosen ?? this.dashboard.version;
  }

  override render() {
    return html`
      <aside class="card" tabindex="-1" aria-labelledby="title">
        <div class="title">
          <h2 id="title">${t('history.title')}</h2>
          ${iconButton(t('history.close'), X, () => emit(this, 'history-close'))}
        </div>
        <p class="intro muted">${t('history.intro')}</p>
        <dash-version-list
          .dashboard=${this.dashboard}
          .chosen=${this.chosen}
          .compared=${this.choice.compared}
          @version-choose=${({ detail }: CustomEvent<number>) => (this.choice = { chosen: detail })}
          @version-compare=${({ detail }: CustomEvent<number>) => this.toggleComparison(detail)}
        ></dash-version-list>
      </aside>
      <div class="version">
        ${this.actions.banner()}
        ${this.view.render({
          pending: () => html`<div class="skeleton" role="status" aria-label=${t('loading')}></div>`,
          complete: (view) => this.version(view),
          error: (error) => problemView(error, () => this.view.run()),
        })}
      </div>
    `;
  }

  override firstUpdated() {
    this.panel.focus({ preventScroll: true });
  }

  private version(view: VersionView) {
    const { dashboard, source, comparison } = view;
    return html`
      ${this.banner(view)}
      ${comparison ? html`<dash-change-list .changes=${comparison.changes}></dash-change-list>` : nothing}
      <dash-live-dashboard
        .source=${source}
        .viewer=${this.viewer}
        .dashboard=${dashboard}
        .selection=${this.selection}
        .highlights=${comparison?.highlights}
        @selection-change=${({ detail }: CustomEvent<Selection>) => emit(this, 'selection-change', detail)}
      >
        <h1 slot="heading">${dashboard.name}</h1>
      </dash-live-dashboard>
    `;
  }

  private banner({ version, comparison }: VersionView) {
    const older = comparison?.older;
    if (!older && version === this.dashboard.version)
      return html`<p class="banner" role="status">${t('history.showingCurrent', { version })}</p>`;
    const restorable = older ?? version;
    return html`
      <div class="banner warning">
        ${icon(older ? GitCompareArrows : Eye)}
        <p role="status">
          <strong
            >${older ? t('history.comparing', { older, newer: version }) : t('history.previewing', { version })}.</strong
          >
          ${older ? t('history.comparisonHint', { newer: version }) : t('history.previewHint')}
        </p>
        ${older ? html`<button class="button" @click=${() => (this.choice = { chosen: this.chosen })}>${t('history.stopComparing')}</button>` : nothing}
        <button
          class="button primary"
          aria-disabled=${this.actions.busy}
          @click=${() => this.restore(restorable)}
        >
          ${t('history.restore', { version: restorable })}
        </button>
      </div>
    `;
  }

  private toggleComparison(version: number) {
    this.choice = { chosen: this.chosen, compared: version === this.choice.compared ? undefined : version };
  }

  private async restore(version: number) {
    if (this.actions.busy || !(await isConfirmed('history.restoreQuestion', { version }))) return;
    await this.actions.run(async () => {
      await restoreVersion(this.dashboard, version);
      emit(this, 'restored');
    });
  }
}
