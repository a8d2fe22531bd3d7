import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { LayoutDashboard, RefreshCw } from 'lucide';
import type { DashboardLayout } from '../api/dashboard';
import type { Viewer } from '../api/viewer';
import { withClickedFilters, withFilters } from '../filters/merge-filters';
import { withoutFilter, type Filters } from '../filters/filter';
import '../filters/filter-chips';
import '../filters/filter-dialog';
import { CrossFilter } from '../filters/cross-filter';
import { regionalSettings, withZoneFallback } from '../format/regional-settings';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import type { Period } from '../period/period';
import '../period/period-picker';
import { problemView } from '../problems/problem-view';
import { emit } from '../ui/emit';
import { withControls } from '../ui/styles';
import { toolbarButton } from '../ui/toolbar-button';
import { Steering } from '../widgets/control/steering';
import type { WidgetContext } from '../widgets/widget-element';
import { dashboardCaption } from './dashboard-caption';
import './dashboard-grid';
import { renderDashboard } from './dashboard-render';
import type { DashboardSource } from './dashboard-source';
import type { GridHighlights } from './grid-highlights';
import styles from './live-dashboard.css?inline';
import { LiveUpdates } from './live-updates';
import { otherView, renderRequest, type Selection } from './selection';
import { viewTabs } from './view-tabs';

/**
 * A dashboard with its controls, rendered again whenever the selection changes. It knows nothing of the
 * address: it fires `selection-change`, and its owner sets `selection`. It fires `refresh` too,
 * `rendered` or `render-failed` with the outcome of each render, and `dashboard-state` when the server says
 * which version is current.
 */
@customElement('dash-live-dashboard')
export class LiveDashboard extends LocalizedElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) source!: DashboardSource;
  /** Missing behind a public link, whose visitors can neither sort nor use the host's map tiles. */
  @property({ attribute: false }) viewer?: Viewer;
  @property({ attribute: false }) dashboard!: DashboardLayout;
  @property({ attribute: false }) selection!: Selection;
  @property({ attribute: false }) highlights?: GridHighlights;
  @property({ attribute: false }) periodFixed = false;
  @property({ attribute: false }) hideToolbar = false;
  /** In place of the browser's. */
  @property({ attribute: false }) locale?: string;

  private context!: WidgetContext;

  private readonly steering = new Steering({
    selection: () => this.selection,
    select: (change) => this.select(change),
    onlyOffered: () => this.viewer === undefined,
  });

  private readonly fields = new Task(this, {
    args: () => [this.source, this.view] as const,
    task: ([source, view]) => source.fields(this.context.settings.locale, view),
    onComplete: (fields) => {
      const crossFilter = new CrossFilter(fields, (picked) =>
        this.steering.setFilters(
          withClickedFilters(this.steering.filters, picked, this.context.settings.timeZone),
        ),
      );
      this.context = { ...this.context, crossFilter };
    },
  });

  private readonly rendering = new Task(this, {
    args: (): [DashboardSource, Selection, boolean] => [this.source, this.selection, false],
    // The third argument, which skips the cache, is set by a refresh and must not itself cause a render.
    argsEqual: (before, after) => before[0] === after[0] && before[1] === after[1],
    task: async ([source, , fresh], { signal }) => {
      this.updates.pause();
      const rendered = await withZoneFallback(
        () => regionalSettings(this.dashboard.timeZone, this.locale),
        async (settings) => {
          if (settings.timeZone !== this.context.settings.timeZone)
            this.context = { ...this.context, settings };
          const render = () => renderDashboard(source, this.request(), { signal, fresh });
          const first = await render();
          signal.throwIfAborted();
          // Figures without a control's default would pass for those with it, so they are never shown.
          if (!this.steering.learn(first.widgets)) return first;
          const second = await render();
          signal.throwIfAborted();
          this.steering.learn(second.widgets);
          return second;
        },
      );
      // Without the fields, a click on a chart would do nothing.
      await this.fields.taskComplete.catch(() => undefined);
      return rendered;
    },
    onComplete: (rendered) => {
      this.steering.changed();
      this.updates.subscribe(rendered, this.source);
      emit(this, 'rendered', rendered);
    },
    onError: (error) => this.isConnected && emit(this, 'render-failed', error),
  });

  private readonly updates = new LiveUpdates(this, {
    request: () => this.request(),
    renderAgain: () => this.reload(),
    onDashboard: (state) => emit(this, 'dashboard-state', state),
  });

  private get view() {
    return this.source.isHistoric ? undefined : otherView(this.dashboard, this.selection);
  }

  /** A render has their titles in the viewer's language. */
  private get views() {
    return this.source.isHistoric ? [] : (this.updates.shown?.views ?? this.dashboard.views ?? []);
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('dashboard')) this.steering.reset(this.dashboard.widgets);
    if (changed.has('selection')) this.steering.changed();
    if (!changed.has('dashboard') && !changed.has('viewer')) return;
    const settings = regionalSettings(this.dashboard.timeZone, this.locale);
    this.context = {
      ...this.context,
      settings,
      mapLayers: this.viewer?.mapProviders[0]?.layers ?? [],
      sortable: this.viewer !== undefined,
      steering: this.steering,
    };
  }

  /** Renders again, from the server's cache where it can. */
  reload(): void {
    void this.rendering.run();
  }

  /** Renders again, past the server's cache. */
  refresh(): void {
    if (this.fields.status === TaskStatus.ERROR) void this.fields.run();
    void this.rendering.run([this.source, this.selection, true]);
    emit(this, 'refresh');
  }

  override connectedCallback() {
    super.connectedCallback();
    // A page may move its elements, and leaving aborted the render.
    if (this.hasUpdated && this.rendering.status !== TaskStatus.COMPLETE) this.reload();
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.rendering.abort();
  }

  override render() {
    const loading = this.rendering.status === TaskStatus.PENDING;
    return html`${this.hideToolbar ? nothing : this.toolbar(loading)}<slot name="notice"></slot>
      ${this.tabs()} ${this.widgets(loading)}`;
  }

  private request() {
    const { filters, timeBucket } = this.steering;
    return {
      ...renderRequest(this.selection, this.context.settings),
      filters,
      timeBucket,
      viewName: this.view,
    };
  }

  private tabs() {
    const entry = this.dashboard.entryViewName ?? undefined;
    return viewTabs(this.views, this.view ?? entry, (name) =>
      this.select({ view: name === entry ? undefined : name }),
    );
  }

  private toolbar(loading: boolean) {
    const { settings } = this.context;
    const { period } = this.selection;
    const { filters } = this.steering;
    const fields = this.fields.value ?? [];
    return html`
      <header>
        <div class="heading">
          <slot name="heading"></slot>
          <p class="muted">${dashboardCaption(period, this.updates.shown, settings)}</p>
        </div>
        <div class="controls">
          ${this.periodFixed ? nothing : this.periodPicker()}
          <dash-filter-dialog
            .fields=${fields}
            .filters=${filters}
            .settings=${settings}
            .suggest=${this.source.suggestValues && this.suggest}
            @filter-add=${({ detail }: CustomEvent<Filters>) => this.steering.setFilters(withFilters(filters, detail))}
          ></dash-filter-dialog>
          ${toolbarButton(t('dashboard.refresh'), RefreshCw, () => this.refresh(), loading)}
          <slot name="actions"></slot>
        </div>
      </header>
      <dash-filter-chips
        .filters=${this.steering.otherFilters}
        .locked=${this.viewer?.lockedFilters ?? {}}
        .fields=${[...fields, ...this.steering.fields]}
        .settings=${settings}
        @filter-remove=${({ detail }: CustomEvent<string>) => this.steering.setFilters(withoutFilter(filters, detail))}
      ></dash-filter-chips>
    `;
  }

  private widgets(loading: boolean) {
    const { status, error } = this.rendering;
    const value = this.updates.shown;
    // Figures of an earlier selection would pass for the new one's, so a failure replaces them.
    if (status === TaskStatus.ERROR) return problemView(error, () => this.refresh());
    if ((value ?? this.dashboard).widgets.length === 0 && !this.highlights?.absent.length) {
      return html`<dash-page-notice .shape=${LayoutDashboard} .heading=${t('dashboard.empty')}
        ><slot name="empty"></slot
      ></dash-page-notice>`;
    }
    return html`<dash-grid
      .dashboard=${this.dashboard}
      .rendered=${value}
      .loading=${loading}
      .context=${this.context}
      .fields=${this.fields.value}
      .highlights=${this.highlights}
    ></dash-grid>`;
  }

  private periodPicker() {
    return html`<dash-period-picker
      .period=${this.selection.period}
      .timeZone=${this.context.settings.timeZone}
      @period-change=${({ detail }: CustomEvent<Period>) => this.select({ period: detail })}
    ></dash-period-picker>`;
  }

  private readonly suggest = async (field: string, text: string, signal: AbortSignal) =>
    (await this.source.suggestValues?.(field, text, signal, this.view)) ?? [];

  private select(change: Partial<Selection>) {
    emit(this, 'selection-change', { ...this.selection, ...change });
  }
}
