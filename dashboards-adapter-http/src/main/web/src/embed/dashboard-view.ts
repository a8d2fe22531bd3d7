import { initialState, Task, TaskStatus } from '@lit/task';
import { html, nothing, type PropertyValues } from 'lit';
import { property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { isGone, isNotFound } from '../api/api-error';
import { BearerToken } from '../api/bearer-token';
import type { DashboardState } from '../api/dashboard';
import { DashboardsApi } from '../api/dashboards-api';
import type { RenderedDashboard } from '../api/rendering';
import '../dashboard/live-dashboard';
import type { LiveDashboard } from '../dashboard/live-dashboard';
import type { Selection } from '../dashboard/selection';
import type { Filters } from '../filters/filter';
import { catalogsFor, hostMessages } from '../language/language-choice';
import { inLanguageOf, LocalizedElement, setLanguageOf } from '../language/localized-element';
import { interfaceLanguage, t } from '../language/messages';
import pageStyles from '../pages/page.css?inline';
import { problemNotice, retryButton } from '../problems/problem-view';
import type { Theme } from '../theme/theme-choice';
import { withControls } from '../ui/styles';
import styles from './dashboard-view.css?inline';
import { openDashboard, openDefinition, type OpenedDashboard } from './opened-dashboard';
import { asPeriodInput, comparisonOf, selectionOf, type PeriodInput } from './view-inputs';
import { viewProblem } from './view-problem';
import { viewTheme } from './view-theme';

const same = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);

/** A dashboard in someone else's page. Its inputs and events are public API, described in docs/reference/dashboard-view.md. */
export abstract class DashboardView extends LocalizedElement {
  static override styles = withControls(pageStyles, styles, viewTheme());

  @property() dashboard?: string;
  @property() definition?: string;
  @property() token?: string | (() => string | Promise<string>);
  @property() filters?: Filters | string;
  @property() period?: PeriodInput;
  @property() compare?: string;
  @property() locale?: string;
  @property() theme?: Theme;
  @property({ type: Boolean, attribute: 'hide-toolbar' }) hideToolbar = false;

  protected abstract readonly apiUrl: string;

  /** Of the inputs, or of a dashboard that has gone; other failures of a render are the live dashboard's to show. */
  @state() private failure: unknown;
  @state() private view?: string;
  /** What the viewer has done with controls, beside filtering. */
  @state() private steered: Pick<Selection, 'cleared' | 'grain'> = {};
  /** What someone has changed the dashboard to since it was opened. */
  @state() private newer?: OpenedDashboard;
  @query('dash-live-dashboard') private live?: LiveDashboard;

  private selection?: Selection;
  private selectionOwner?: OpenedDashboard;
  private bearer?: BearerToken;

  private readonly opening = new Task(this, {
    // Frameworks make a new callback each time that they draw, so only a new string opens the dashboard again.
    args: () =>
      [this.dashboard, this.definition, this.locale, typeof this.token === 'function' || this.token] as const,
    task: async ([dashboard, definition, locale], { signal }) => {
      const name = dashboard || definition;
      if (!name) return initialState;
      const catalogs = await catalogsFor(locale ? [locale] : navigator.languages, await hostMessages());
      signal.throwIfAborted();
      setLanguageOf(this, catalogs);
      this.bearer = new BearerToken(() => (typeof this.token === 'function' ? this.token() : this.token));
      return (dashboard ? openDashboard : openDefinition)(new DashboardsApi(this.apiUrl, this.bearer), name);
    },
    onError: (error) => this.report(error),
  });

  /** Renders again, past the server's cache. After a failure it starts over. */
  refresh(): void {
    if (this.live) this.live.refresh();
    else void this.opening.run();
  }

  override willUpdate(changed: PropertyValues) {
    if (changed.has('token')) this.bearer?.forget();
    const opened = this.opening.value;
    if (
      opened &&
      (opened !== this.selectionOwner ||
        changed.has('filters') ||
        changed.has('period') ||
        changed.has('compare') ||
        changed.has('view') ||
        changed.has('steered'))
    )
      this.readSelection(opened);
  }

  override render() {
    return html`<div class="view" lang=${interfaceLanguage()} data-theme=${this.theme ?? nothing}>
      ${this.content()}
    </div>`;
  }

  private content() {
    const { status, value, error } = this.opening;
    if (status === TaskStatus.ERROR) return this.problem(error);
    if (status !== TaskStatus.COMPLETE || !value)
      return html`<div class="loading skeleton" role="status" aria-label=${t('loading')}></div>`;
    return this.failure ? this.problem(this.failure) : keyed(value, this.liveDashboard(this.newer ?? value));
  }

  private problem(error: unknown) {
    return problemNotice(
      viewProblem(error),
      retryButton(() => this.refresh()),
    );
  }

  private liveDashboard({ viewer, dashboard, source }: OpenedDashboard) {
    return html`<dash-live-dashboard
      .source=${source}
      .viewer=${viewer}
      .dashboard=${dashboard}
      .selection=${this.selection}
      .locale=${this.locale}
      .hideToolbar=${this.hideToolbar}
      .isEmbedded=${true}
      @selection-change=${this.select}
      @dashboard-state=${this.reloadIfChanged}
      @rendered=${this.rendered}
      @render-failed=${this.renderFailed}
      ><h2 slot="heading" class="name">${dashboard.name}</h2></dash-live-dashboard
    >`;
  }

  private readSelection(opened: OpenedDashboard) {
    if (opened !== this.selectionOwner) {
      this.newer = this.view = undefined;
      if (opened.dashboard.id !== this.selectionOwner?.dashboard.id) this.steered = {};
    }
    this.selectionOwner = opened;
    try {
      const selection = {
        ...selectionOf(this.filters, this.period, opened.dashboard.defaultPeriod),
        view: this.view,
        compare: comparisonOf(this.compare),
        ...this.steered,
      };
      if (!same(selection, this.selection)) this.selection = selection;
      this.failure = undefined;
    } catch (error) {
      if (String(error) !== String(this.failure)) this.report(error);
      this.failure = error;
    }
  }

  private async reloadIfChanged({ detail: { version } }: CustomEvent<DashboardState>) {
    const opened = this.opening.value;
    if (!opened || version <= (this.newer ?? opened).dashboard.version) return;
    const api = new DashboardsApi(this.apiUrl, this.bearer);
    const read = await openDashboard(api, opened.dashboard.id).catch(() => undefined);
    if (read && opened === this.opening.value) this.newer = read;
  }

  private select({ detail: { filters, period, view, cleared, grain, compare } }: CustomEvent<Selection>) {
    const hasCleared = !same(cleared, this.steered.cleared);
    this.view = view;
    this.steered = { cleared, grain };
    if (hasCleared || !same(filters, this.selection?.filters)) {
      this.filters = filters;
      this.announce('dashboard-filters-change', { filters });
    }
    if (!same(period, this.selection?.period)) {
      this.period = asPeriodInput(period);
      this.announce('dashboard-period-change', { period: this.period });
    }
    if (compare !== this.selection?.compare) {
      this.compare = compare;
      this.announce('dashboard-compare-change', { compare: compare ?? null });
    }
  }

  private rendered({ detail: { renderedAt, timeZone, widgets } }: CustomEvent<RenderedDashboard>) {
    this.announce('dashboard-rendered', {
      renderedAt,
      timeZone,
      widgets: widgets.map(({ id, title, status }) => ({ id, title, status })),
    });
  }

  private renderFailed({ detail: error }: CustomEvent<unknown>) {
    // Someone may have deleted the tab, and not the dashboard.
    if (isGone(error) && this.view !== undefined) return void this.opening.run();
    if (isNotFound(error)) this.failure = error;
    this.report(error);
  }

  private report(error: unknown) {
    const { reason, title, hint } = inLanguageOf(this, () => viewProblem(error));
    this.announce('dashboard-error', { reason, message: `${title}. ${hint}` });
  }

  private announce(type: string, detail: object) {
    this.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }
}
