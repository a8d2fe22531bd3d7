import { html, LitElement, unsafeCSS } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Dashboard, Widget } from '../api/dashboard';
import type { Field } from '../api/field';
import type { RenderedWidget } from '../api/rendering';
import type { WidgetContext } from '../widgets/widget-element';
import { widgetKind } from '../widgets/widget-kinds';
import '../widgets/widget-tile';
import styles from './dashboard-grid.css?inline';
import type { DashboardRender } from './dashboard-render';

type Cell = Widget & { widget?: RenderedWidget };

/** Lays tiles out: the dashboard's placements until a render arrives, then the render's, which may be newer. */
@customElement('dash-grid')
export class DashboardGrid extends LitElement {
  static override styles = unsafeCSS(styles);

  @property({ attribute: false }) dashboard!: Dashboard;
  @property({ attribute: false }) rendered?: DashboardRender;
  @property({ attribute: false }) context!: WidgetContext;
  @property({ attribute: false }) fields?: Field[];
  @property({ attribute: false }) loading = false;

  override render() {
    const cells: Cell[] =
      this.rendered?.widgets.map((widget) => ({
        ...widget,
        titleLocalizationKey: widget.title,
        placement: widget,
        widget,
      })) ?? this.dashboard.widgets;
    // Reading order, for the keyboard and for the single column of a phone.
    const ordered = cells.toSorted((a, b) => a.placement.y - b.placement.y || a.placement.x - b.placement.x);
    const { layoutColumns, layoutRowHeight } = this.dashboard;
    return html`
      <div
        class="grid"
        style=${styleMap({ '--columns': layoutColumns, '--row-height': `${layoutRowHeight}px` })}
      >
        ${repeat(
          ordered,
          ({ id }) => id,
          (cell) => this.tile(cell),
        )}
      </div>
    `;
  }

  private tile({ widgetType, titleLocalizationKey, placement: { x, y, width, height }, widget }: Cell) {
    const showsContent = !widget || widget.status === 'Snapshot';
    return html`
      <dash-widget-tile
        data-stacked=${(showsContent && widgetKind(widgetType)?.stackedHeight) || 'short'}
        style=${styleMap({ '--column': x + 1, '--row': y + 1, '--width': width, '--height': height })}
        .widgetType=${widgetType}
        .declaredTitle=${titleLocalizationKey}
        .widget=${widget}
        .loading=${this.loading}
        .source=${this.rendered?.source}
        .context=${this.context}
        .fields=${this.fields}
      ></dash-widget-tile>
    `;
  }
}
