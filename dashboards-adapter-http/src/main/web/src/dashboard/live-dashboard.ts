import { Task, TaskStatus } from '@lit/task';
import { html, LitElement, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { LayoutDashboard, RefreshCw } from 'lucide';
import type { Dashboard } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import type { Viewer } from '../api/viewer';
import type { Filters } from '../filters/filter';
import '../filters/filter-chips';
import '../filters/filter-dialog';
import { formatDayRange, formatInstant } from '../format/dates';
import { regionalSettings } from '../format/regional-settings';
import { messages } from '../language/messages';
import { daysOf, type Period } from '../period/period';
import '../period/period-picker';
import { problemView } from '../problems/problem-view';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { withControls } from '../ui/styles';
import type { WidgetContext } from '../widgets/widget-element';
import './dashboard-grid';
import { renderDashboard } from './dashboard-render';
import styles from './live-dashboard.css?inline';
import { renderRequest, type Selection } from './selection';

/**
 * A dashboard with its controls, rendered again whenever the selection changes. It knows nothing of the
 * address: it fires `selection-change`, and its owner sets `selection`.
 */
@customElement('dash-live-dashboard')
export class LiveDashboard extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) viewer!: Viewer;
  @property({ attribute: false }) dashboard!: Dashboard;
  @property({ attribute: false }) selection!: Selection;

  private context!: WidgetContext;

  private readonly fields = new Task(this, {
    args: () => [this.dashboard],
    task: ([{ id }]) => this.api.fields(id, this.context.settings.locale),
  });

  private readonly rendering = new Task(this, {
    args: (): [Dashboard, Selection, boolean] => [this.dashboard, this.selection, false],
    // The third argument, which skips the cache, is set by a refresh and must not itself cause a render.
    argsEqual: (before, after) => before[0] === after[0] && before[1] === after[1],
    task: ([{ id }, selection, fresh], { signal }) =>
      renderDashboard(this.api, id, renderRequest(selection, this.context.settings), { signal, fresh }),
  });

  override willUpdate(changed: PropertyValues<this>) {
    if (!changed.has('dashboard') && !changed.has('viewer')) return;
    const settings = regionalSettings(this.dashboard.timeZone);
    this.context = { settings, mapLayers: this.viewer.mapProviders[0]?.layers ?? [] };
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.rendering.abort();
  }

  override render() {
    const { settings } = this.context;
    const { period, filters } = this.selection;
    const fields = this.fields.value ?? [];
    const loading = this.rendering.status === TaskStatus.PENDING;
    return html`
      <header>
        <div class="heading">
          <slot name="heading"></slot>
          <p class="muted">${this.caption()}</p>
        </div>
        <div class="controls">
          <dash-period-picker
            .period=${period}
            .timeZone=${settings.timeZone}
            @period-change=${({ detail }: CustomEvent<Period>) => this.select({ period: detail })}
          ></dash-period-picker>
          <dash-filter-dialog
            .fields=${fields}
            .timeZone=${settings.timeZone}
            @filter-add=${({ detail }: CustomEvent<Filters>) => this.select({ filters: { ...filters, ...detail } })}
          ></dash-filter-dialog>
          <button class="button refresh" aria-busy=${loading} @click=${this.refresh}>
            ${icon(RefreshCw)}<span>${messages.dashboard.refresh}</span>
          </button>
        </div>
      </header>
      <dash-filter-chips
        .filters=${filters}
        .locked=${this.viewer.lockedFilters}
        .fields=${fields}
        .settings=${settings}
        @filter-remove=${this.removeFilter}
      ></dash-filter-chips>
      ${this.widgets(loading)}
    `;
  }

  private widgets(loading: boolean) {
    const { status, error, value } = this.rendering;
    // Figures of an earlier selection would pass for the new one's, so a failure replaces them.
    if (status === TaskStatus.ERROR) return problemView(error, () => this.refresh());
    if ((value ?? this.dashboard).widgets.length === 0) {
      return html`<dash-page-notice
        .shape=${LayoutDashboard}
        .heading=${messages.dashboard.empty}
      ></dash-page-notice>`;
    }
    return html`<dash-grid
      .dashboard=${this.dashboard}
      .rendered=${value}
      .loading=${loading}
      .context=${this.context}
      .fields=${this.fields.value}
    ></dash-grid>`;
  }

  private caption(): string {
    const { settings } = this.context;
    const { period } = this.selection;
    const days = period === 'all' ? undefined : daysOf(period, settings.timeZone);
    const renderedAt = this.rendering.value?.renderedAt;
    const parts = [
      days ? formatDayRange(days.first, days.last, settings.locale) : messages.period.choices.all,
      settings.timeZone.replaceAll('_', ' '),
      renderedAt && messages.updated(formatInstant(renderedAt, settings, { timeStyle: 'short' })),
    ];
    return parts.filter(Boolean).join(' · ');
  }

  private refresh() {
    if (this.fields.status === TaskStatus.ERROR) void this.fields.run();
    void this.rendering.run([this.dashboard, this.selection, true]);
  }

  private removeFilter({ detail: removed }: CustomEvent<string>) {
    const kept = Object.entries(this.selection.filters).filter(([key]) => key !== removed);
    this.select({ filters: Object.fromEntries(kept) });
  }

  private select(change: Partial<Selection>) {
    emit(this, 'selection-change', { ...this.selection, ...change });
  }
}
