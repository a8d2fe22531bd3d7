import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { LayoutDashboard } from 'lucide';
import type { Viewer } from '../api/viewer';
import { withClickedFilters } from '../filters/merge-filters';
import { CrossFilter } from '../filters/cross-filter';
import { regionalSettings, withZoneFallback } from '../format/regional-settings';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import { problemView } from '../problems/problem-view';
import { emit } from '../ui/emit';
import { withControls } from '../ui/styles';
import { Steering } from '../widgets/control/steering';
import type { WidgetContext } from '../widgets/widget-element';
import './dashboard-grid';
import { renderDashboard } from './dashboard-render';
import type { DashboardSource } from './dashboard-source';
import { dashboardToolbar } from './dashboard-toolbar';
import type { GridHighlights } from './grid-highlights';
import styles from './live-dashboard.css?inline';
import { LiveUpdates } from './live-updates';
import { printWhenDrawn } from './printing';
import { renderRequest, type Selection } from './selection';
import { allTabs, isDefinitionView, viewNameOf, widgetsOn, type TabbedLayout } from './tabs';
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
  @property({ attribute: false }) dashboard!: TabbedLayout;
  @property({ attribute: false }) selection!: Selection;
  /** Those of a tab, by its `viewName`. */
  @property({ attribute: false }) highlights?: (viewName: string | undefined) => GridHighlights;
  @property({ attribute: false }) periodFixed = false;
  @property({ attribute: false }) hideToolbar = false;
  /** Whether the page around it is someone else's. */
  @property({ attribute: false }) isEmbedded = false;
  /** In place of the browser's. */
  @property({ attribute: false }) locale?: string;

  private context!: WidgetContext;

  private readonly steering = new Steering({
    selection: () => this.selection,
    select: (change) => this.select(change),
    onlyOffered: () => this.viewer === undefined,
  });

  private readonly fields = new Task(this, {
    args: () => [this.source, this.definitionView] as const,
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
          return renderDashboard(
            { source, dashboard: this.layout, steering: this.steering, request: () => this.request() },
            { signal, fresh },
          );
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

  private get layout(): TabbedLayout {
    return this.source.isHistoric ? { ...this.dashboard, views: [] } : this.dashboard;
  }

  private get view() {
    return viewNameOf(this.layout, this.selection.view);
  }

  /** Without a `viewName`, the fields and the workbook are those of all own tabs. */
  private get definitionView() {
    return isDefinitionView(this.layout, this.view) ? this.view : undefined;
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('dashboard')) this.steering.reset(this.dashboard.widgets);
    if (changed.has('selection')) this.steering.changed();
    if (!changed.has('dashboard') && !changed.has('viewer')) return;
    const settings = regionalSettings(this.dashboard.timeZone, this.locale);
    this.context = {
      ...this.context,
      settings,
      mapProviders: this.viewer?.mapProviders ?? [],
      sortable: this.viewer !== undefined,
      steering: this.steering,
      setPeriod: this.periodFixed ? undefined : (period) => this.select({ period }),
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
    return viewTabs(
      this.layout,
      this.updates.shown,
      this.view,
      (view) => this.select({ view }),
      this.highlights,
    );
  }

  private toolbar(loading: boolean) {
    return dashboardToolbar({
      selection: this.selection,
      shown: this.updates.shown,
      settings: this.context.settings,
      steering: this.steering,
      fields: this.fields.value ?? [],
      locked: this.viewer?.lockedFilters ?? {},
      periodFixed: this.periodFixed,
      loading,
      suggest: this.source.suggestValues && this.suggest,
      select: (change) => this.select(change),
      refresh: () => this.refresh(),
      workbook: this.source.exportWorkbook && this.workbook,
      print: this.isEmbedded ? undefined : () => printWhenDrawn(this),
    });
  }

  private widgets(loading: boolean) {
    const { status, error } = this.rendering;
    const {
      view,
      updates: { shown },
    } = this;
    // Only a render tells which widgets a view of the definition has.
    const isKnown = !isDefinitionView(this.layout, view);
    const value = isKnown && shown?.request.viewName !== view ? undefined : shown;
    const dashboard = { ...this.dashboard, widgets: widgetsOn(this.layout, isKnown ? view : undefined) };
    const highlights = this.highlights?.(view);
    // Figures of an earlier selection would pass for the new one's, so a failure replaces them.
    if (status === TaskStatus.ERROR) return problemView(error, () => this.refresh());
    if ((value ?? dashboard).widgets.length === 0 && !highlights?.absent.length) {
      const heading = t(allTabs(this.layout).length > 1 ? 'dashboard.emptyTab' : 'dashboard.empty');
      return html`<dash-page-notice .shape=${LayoutDashboard} .heading=${heading}
        ><slot name="empty"></slot
      ></dash-page-notice>`;
    }
    return html`<dash-grid
      .dashboard=${dashboard}
      .rendered=${value}
      .loading=${loading}
      .context=${this.context}
      .fields=${this.fields.value}
      .highlights=${highlights}
    ></dash-grid>`;
  }

  /** Under the very period and filters of the figures on the screen, once those have arrived. */
  private readonly workbook = async () => {
    const { request } = await this.rendering.taskComplete;
    return this.source.exportWorkbook?.({ ...request, viewName: this.definitionView });
  };

  private readonly suggest = async (field: string, text: string, signal: AbortSignal) =>
    (await this.source.suggestValues?.(field, text, signal, this.definitionView)) ?? [];

  private select(change: Partial<Selection>) {
    emit(this, 'selection-change', { ...this.selection, ...change });
  }
}
