import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { Download, Maximize2, Table2 } from 'lucide';
import type { Annotation } from '../api/annotations-api';
import type { Field } from '../api/field';
import type { RenderedWidget, RowSelection } from '../api/rendering';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import { ActionRunner } from '../problems/action-runner';
import bannerStyles from '../problems/problem-banner.css?inline';
import { problemBanner } from '../problems/problem-view';
import dialogStyles from '../ui/dialog.css?inline';
import { iconButton } from '../ui/icon-button';
import { menuButton } from '../ui/menu-button';
import { modal } from '../ui/modal';
import { NearViewport } from '../ui/near-viewport';
import { withControls } from '../ui/styles';
import './data-age';
import { DetailRows } from './figures/detail-rows';
import { groupLabel } from './figures/figure';
import { grafanaPanelType } from './grafana/grafana-kinds';
import './grafana/panel-placeholder';
import { PagingController } from './paging-controller';
import { hasWarnings, warnings } from './widget-warnings';
import { downloadItems } from './widget-downloads';
import type { WidgetContext } from './widget-element';
import { widgetKind, type WidgetKind } from './widget-kinds';
import { failureNotice, reasonNotice, UNKNOWN_KIND, unknownKindNotice } from './widget-notice';
import { scopeOf } from './widget-scope';
import type { WidgetSource } from './widget-source';
import styles from './widget-tile.css?inline';
import { isUntitled, shownTitle } from './widget-title';

/** The frame of a widget of any kind: its title, warnings and actions, and every state but a drawn snapshot. */
@customElement('dash-widget-tile')
export class WidgetTile extends LocalizedElement {
  static override styles = withControls(dialogStyles, bannerStyles, styles);

  @property({ attribute: false }) widgetType = '';
  @property({ attribute: false }) declaredTitle = '';
  @property({ attribute: false }) widget?: RenderedWidget;
  @property({ attribute: false }) source?: WidgetSource;
  @property({ attribute: false }) context!: WidgetContext;
  @property({ attribute: false }) fields?: Field[];
  @property({ attribute: false }) annotations?: Annotation[];
  @property({ attribute: false }) loading = false;

  @state() private asTable = false;
  @state() private enlarged = false;

  private readonly detailRows = new DetailRows(this);
  private readonly downloads = new ActionRunner(this);
  private readonly viewport = new NearViewport(this);
  private readonly rows = new PagingController(this);
  private readonly element = new Task(this, {
    args: () => [this.kind],
    task: async ([kind]) => kind && new (await kind.load())(),
  });

  private get kind() {
    return widgetKind(this.widgetType, this.rows.shown?.snapshot);
  }

  private get status() {
    if (this.loading || this.rows.loading || this.element.status === TaskStatus.PENDING) return 'Loading';
    return this.element.status === TaskStatus.ERROR ? 'Error' : (this.rows.shown?.status ?? 'Loading');
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('widget')) this.rows.reset(this.widget, this.source);
  }

  override render() {
    const { kind } = this;
    const widget = this.rows.shown;
    const drawn = widget?.status === 'Snapshot' && kind !== undefined;
    const withheld = this.declaredTitle === '' && !drawn;
    const headed =
      !withheld && !kind?.drawsHeading && (kind?.showsData !== false || !isUntitled(this.declaredTitle));
    const card = !kind?.bare || headed || (widget !== undefined && !drawn);
    const title = shownTitle(this.declaredTitle, kind?.ownTitle?.(widget?.snapshot));
    this.setAttributes(title);
    const panelType = grafanaPanelType(this.widgetType);
    if (panelType !== undefined && widget?.reasonLocalizationKey === UNKNOWN_KIND)
      return html`<dash-panel-placeholder
        .declaredTitle=${this.declaredTitle}
        .panelType=${panelType}
      ></dash-panel-placeholder>`;
    return html`
      <div class=${classMap({ tile: true, card, stale: widget !== undefined && this.status === 'Loading' })}>
        ${
          headed
            ? html`<header>
                <div class="heading">
                  ${widget ? html`<h2 class="one-line" title=${title}>${title}</h2>` : html`<span class="skeleton"></span>`}
                  ${drawn ? this.warnings(widget) : nothing}
                </div>
                ${drawn && kind.showsData ? this.actions(widget, kind) : nothing}
              </header>`
            : nothing
        }
        ${this.enlarged && drawn ? html`<div class="undrawn"></div>` : this.body(title)}
        ${drawn && !headed && hasWarnings(widget) ? html`<p class="warnings">${this.warnings(widget)}</p>` : nothing}
        ${drawn ? this.dataAge(widget) : nothing}
        ${drawn && kind.drawsHeading && kind.stackedHeight !== 'short' ? this.actions(widget, kind) : nothing}
        ${this.downloads.banner()} ${problemBanner(this.rows.error, () => this.rows.dismissError())}
      </div>
      ${this.enlarged && drawn ? this.enlargement(widget, kind, title) : nothing} ${this.detailRows.dialog()}
    `;
  }

  private enlargement(widget: RenderedWidget, kind: WidgetKind, title: string) {
    return modal(
      { title, className: 'enlarged', closed: () => (this.enlarged = false) },
      html`${kind.showsData ? html`<p class="warnings">${this.warnings(widget)}</p>` : nothing}${this.body(title)}${this.dataAge(widget)}`,
    );
  }

  private warnings(widget: RenderedWidget) {
    return warnings(widget, this.fields ?? [], this.context.settings);
  }

  private dataAge({ dataAsOf }: RenderedWidget) {
    if (dataAsOf === undefined) return nothing;
    return html`<dash-data-age
      class="one-line"
      .asOf=${dataAsOf}
      .settings=${this.context.settings}
    ></dash-data-age>`;
  }

  private setAttributes(title: string) {
    this.role = 'region';
    this.ariaLabel = title;
    this.ariaBusy = String(this.status === 'Loading');
    Object.assign(this.dataset, { widgetType: this.widgetType, status: this.status });
  }

  private body(label: string) {
    return html`<div
      class="body"
      @rows-change=${({ detail }: CustomEvent<RowSelection>) => this.rows.fetchRows(detail)}
    >
      ${this.content(label)}
    </div>`;
  }

  private content(label: string) {
    const widget = this.rows.shown;
    if (widget && widget.status !== 'Snapshot') return reasonNotice(widget);
    if (!widget || this.element.status === TaskStatus.PENDING) return html`<div class="skeleton"></div>`;
    if (this.element.status === TaskStatus.ERROR) return failureNotice(t('widget.notDownloaded'));
    if (!this.element.value) return unknownKindNotice(this.widgetType);
    // What a drawing has yet to load would be missing from a print.
    this.element.value.preload?.(widget.snapshot, this.context);
    const inSight = this.kind?.redrawsCheaply ? this.viewport.isNear : this.viewport.wasNear;
    if (!inSight && !this.enlarged) return html`<div class="undrawn"></div>`;
    const { widgetType, detailRows, annotations, asTable } = this;
    return Object.assign(this.element.value, {
      widgetType,
      snapshot: widget.snapshot,
      context: detailRows.context,
      annotations,
      label,
      asTable,
      loading: this.status === 'Loading',
      renderWith: this.renderWith,
      saveSettings: this.source?.saveSettings && this.saveSettings,
    });
  }

  private readonly renderWith = async (rows: RowSelection, signal: AbortSignal) =>
    this.widget && this.source?.render(this.widget.id, rows, signal);

  private readonly saveSettings = async (settings: unknown) => {
    if (this.widget) await this.source?.saveSettings?.(this.widget.id, settings);
    await this.rows.fetchRows({});
  };

  private actions(widget: RenderedWidget, { showsData, hasTableAlternative }: WidgetKind) {
    if (this.context.isDisplayOnly) return nothing;
    return html`
      <div class="actions">
        ${hasTableAlternative ? iconButton(t('widget.showAsTable'), Table2, () => (this.asTable = !this.asTable), { pressed: this.asTable }) : nothing}
        ${showsData ? this.downloadMenu(widget) : nothing}
        ${iconButton(t('widget.enlarge'), Maximize2, () => (this.enlarged = true))}
      </div>
    `;
  }

  private downloadMenu(widget: RenderedWidget) {
    const { source, downloads } = this;
    const items = () =>
      downloadItems(downloads, {
        widgetId: widget.id,
        source,
        sort: this.rows.sort,
        element: this.element.value,
        heading: () => ({ title: this.ariaLabel ?? '', caption: groupLabel(scopeOf(this)) }),
      });
    return menuButton(
      t('widget.downloads'),
      Download,
      items,
      'icon-button',
      downloads.busy || this.status === 'Loading',
    );
  }
}
