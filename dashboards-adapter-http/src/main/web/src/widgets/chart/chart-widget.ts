import { html, nothing, type PropertyValues } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { t } from '../../language/messages';
import { ThemeWatcher } from '../../theme/theme-watcher';
import { withControls } from '../../ui/styles';
import { DrawingController } from '../drawing-controller';
import { WidgetElement } from '../widget-element';
import { emptyNotice } from '../widget-notice';
import { chartDescription } from './chart-description';
import { ChartDrawing } from './chart-drawing';
import { chartFilters, type ChartTarget } from './chart-filters';
import { chartLegend, scaleLegend } from './chart-legend';
import { chartModel, emptinessOf, type ChartModel } from './chart-model';
import { isRound, type ChartSnapshot } from './chart-snapshot';
import './chart-table';
import { chartTheme } from './chart-theme';
import styles from './chart-widget.css?inline';
import type { Plot } from './plot';
import { plotOf } from './plot-types';

const remark = (text: string) => html`<p class="remark muted" role="note" title=${text}>${text}</p>`;

@customElement('dash-chart')
export class ChartWidget extends WidgetElement<ChartSnapshot> {
  static override styles = withControls(styles);

  private readonly theme = new ThemeWatcher(this);
  private readonly canvas = new DrawingController(
    this,
    (element) => new ChartDrawing(element, (target) => this.pick(target)),
  );
  private model!: ChartModel;
  /** Missing while the code of a rare type is loading. */
  private plot?: Plot;

  @state() private loadFailed = false;

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('snapshot') || changed.has('context') || changed.has('annotations')) {
      this.model = chartModel(this.snapshot, this.annotations ?? [], this.context);
      this.plot = undefined;
      this.loadFailed = false;
    }
    const { model } = this;
    if (this.plot || this.loadFailed || model.obstacle || emptinessOf(model.snapshot)) return;
    const plot = plotOf(model);
    if (plot instanceof Promise)
      plot.then(
        () => this.requestUpdate(),
        () => (this.loadFailed ||= this.model === model),
      );
    else this.plot = plot;
  }

  override render() {
    const emptiness = emptinessOf(this.snapshot);
    if (emptiness === 'noRows') return emptyNotice();
    if (emptiness && !this.asTable)
      return html`<dash-widget-notice
        .heading=${t('widget.empty')}
        .hint=${t('chart.noRowsOrZeros')}
      ></dash-widget-notice>`;
    const obstacle = this.loadFailed ? t('chart.notLoaded') : this.model.obstacle;
    if (this.asTable || obstacle)
      return html`${obstacle && !this.asTable ? remark(obstacle) : nothing}${this.table()}${this.model.footnotes.map(remark)}`;
    if (!this.plot) return html`<div class="chart" aria-busy="true"></div>`;
    const { legend = [], scale, remarks = [] } = this.plot;
    return html`
      <div class="chart ${isRound(this.snapshot) ? 'round' : ''}">
        <div class="canvas" role="img" aria-label=${chartDescription(this.model)}></div>
        ${chartLegend(legend, this.context.settings.locale)} ${scale ? scaleLegend(scale) : nothing}
      </div>
      ${[...remarks, ...this.model.remarks, ...this.model.footnotes].map(remark)}
    `;
  }

  private table() {
    return html`<dash-chart-table
      .model=${this.model}
      .label=${this.label}
      @bucket-pick=${({ detail }: CustomEvent<number>) => this.pick({ bucket: detail })}
    ></dash-chart-table>`;
  }

  override updated() {
    const { model, plot } = this;
    if (plot) this.canvas.drawing?.show({ model, plot, theme: chartTheme(this.theme, this) });
  }

  private pick(target: ChartTarget) {
    const { crossFilter, settings } = this.context;
    crossFilter?.filterBy(chartFilters(this.model, target, settings.timeZone));
  }
}
