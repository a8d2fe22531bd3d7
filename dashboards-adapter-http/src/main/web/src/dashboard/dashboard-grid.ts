import { html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { DashboardLayout, Widget } from '../api/dashboard';
import type { Field } from '../api/field';
import type { RenderedWidget } from '../api/rendering';
import { LocalizedElement } from '../language/localized-element';
import { withControls } from '../ui/styles';
import { WindowEvents } from '../ui/window-events';
import { GRAFANA_ROW } from '../widgets/grafana/grafana-kinds';
import '../widgets/grafana/section-heading';
import type { TableFit } from '../widgets/table/print-fit';
import type { WidgetContext } from '../widgets/widget-element';
import { widgetKind } from '../widgets/widget-kinds';
import '../widgets/widget-tile';
import { readableTitle } from '../widgets/widget-title';
import styles from './dashboard-grid.css?inline';
import type { DashboardRender } from './dashboard-render';
import { highlightBadges, type GridHighlights } from './grid-highlights';
import highlightStyles from './grid-highlights.css?inline';
import { inReadingOrder, isDense } from './grid-geometry';

type Cell = Widget & { widget?: RenderedWidget; absent?: boolean };

/** Lays tiles out: the dashboard's placements until a render arrives, then the render's, which may be newer. */
@customElement('dash-grid')
export class DashboardGrid extends LocalizedElement {
  static override styles = withControls(styles, highlightStyles);

  @property({ attribute: false }) dashboard!: DashboardLayout;
  @property({ attribute: false }) rendered?: DashboardRender;
  @property({ attribute: false }) context!: WidgetContext;
  @property({ attribute: false }) fields?: Field[];
  @property({ attribute: false }) highlights?: GridHighlights;
  @property({ attribute: false }) loading = false;

  constructor() {
    super();
    // Charts and maps cannot be redrawn for the paper, so the grid keeps its width and the browser scales the page.
    new WindowEvents(this, {
      beforeprint: () => this.style.setProperty('--grid-pixels', String(this.clientWidth)),
    });
  }

  override render() {
    const present: Cell[] =
      this.rendered?.widgets.map((widget) => ({
        ...widget,
        titleLocalizationKey: widget.title,
        placement: widget,
        widget,
      })) ?? this.dashboard.widgets;
    const absent: Cell[] = this.highlights?.absent.map((widget) => ({ ...widget, absent: true })) ?? [];
    const ordered = inReadingOrder([...present, ...absent]);
    const { layoutColumns = this.dashboard.layoutColumns, layoutRowHeight = this.dashboard.layoutRowHeight } =
      this.rendered ?? {};
    return html`
      <div
        part="grid"
        class="grid ${isDense(layoutRowHeight) ? 'dense' : ''}"
        style=${styleMap({ '--columns': layoutColumns, '--row-height': `${layoutRowHeight}px` })}
      >
        ${repeat(
          ordered,
          ({ id }) => id,
          (cell) => this.cell(cell),
        )}
      </div>
    `;
  }

  private cell(cell: Cell) {
    const { x, y, width, height } = cell.placement;
    const highlights = this.highlights?.byWidget.get(cell.id);
    return html`
      <div
        class="cell"
        data-stacked=${stackedHeight(cell)}
        @table-fit=${noteTableFit}
        data-marked=${ifDefined(highlights?.[0]?.tone)}
        style=${styleMap({ '--column': x + 1, '--row': y + 1, '--width': width, '--height': height })}
      >
        ${highlightBadges(highlights)} ${this.content(cell)}
      </div>
    `;
  }

  private content({ widgetType, titleLocalizationKey: title, widget, absent }: Cell) {
    if (absent) return html`<p class="absent muted"><s>${readableTitle(title)}</s></p>`;
    if (widgetType === GRAFANA_ROW)
      return html`<dash-section-heading .declaredTitle=${title}></dash-section-heading>`;
    return html`
      <dash-widget-tile
        .widgetType=${widgetType}
        .declaredTitle=${title}
        .widget=${widget}
        .loading=${this.loading}
        .source=${this.rendered?.source}
        .annotations=${this.rendered?.annotations}
        .context=${this.context}
        .fields=${this.fields}
      ></dash-widget-tile>
    `;
  }
}

function noteTableFit(event: CustomEvent<TableFit>) {
  event.stopPropagation();
  const cell = event.currentTarget as HTMLElement;
  cell.style.setProperty('--rows-height', `${event.detail.height}px`);
  cell.toggleAttribute('data-too-narrow', event.detail.isTooWide);
  cell.toggleAttribute('data-too-short', event.detail.isTooTall);
}

function stackedHeight({ widgetType, widget, absent }: Cell) {
  if (widgetType === GRAFANA_ROW) return 'content';
  const showsContent = !absent && (!widget || widget.status === 'Snapshot');
  const kind = showsContent ? widgetKind(widgetType, widget?.snapshot) : undefined;
  return widget && kind?.needsRoom?.(widget) ? 'roomy' : (kind?.stackedHeight ?? 'short');
}
