import { html, nothing, type PropertyValues } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { inLanguageOf } from '../../language/localized-element';
import { keepingLanguage, t } from '../../language/messages';
import { ThemeWatcher } from '../../theme/theme-watcher';
import { withControls } from '../../ui/styles';
import { DrawingController } from '../drawing-controller';
import { offerChoices } from '../figures/figure';
import { WidgetElement, type ImageHeading, type WidgetContext } from '../widget-element';
import { emptyNotice } from '../widget-notice';
import { isHorizontal } from './axis-series';
import type { BucketRange } from './bucket-selection';
import { chartDescription } from './chart-description';
import { ChartDrawing } from './chart-drawing';
import type { ChartTarget } from './chart-filters';
import { chartLegend, scaleLegend } from './chart-legend';
import { chartModel, emptinessOf, type ChartModel } from './chart-model';
import { chartChoices } from './chart-rows';
import { isRound, type ChartSnapshot } from './chart-snapshot';
import './chart-table';
import { chartTheme } from './chart-theme';
import { tooltipAt } from './chart-tooltip';
import styles from './chart-widget.css?inline';
import type { Plot } from './plot';
import { plotOf, preloadPlot } from './plot-types';
import { rangeChoice, type RangeChoice } from './time-range';

const remark = (text: string) => html`<p class="remark muted" role="note" title=${text}>${text}</p>`;

@customElement('dash-chart')
export class ChartWidget extends WidgetElement<ChartSnapshot> {
  static override styles = withControls(styles);

  private readonly theme = new ThemeWatcher(this);
  private readonly canvas = new DrawingController(this, (element) => new ChartDrawing(element));
  private model!: ChartModel;
  /** Missing while the code of a rare type is loading. */
  private plot?: Plot;

  private chooseRange?: RangeChoice;
  private preloaded?: ChartSnapshot;

  @state() private loadFailed = false;
  @query('.canvas') private canvasElement?: HTMLElement;
  @query('[role=status]') private announcement?: HTMLElement;

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('snapshot') || changed.has('context') || changed.has('annotations')) {
      this.model = chartModel(this.snapshot, this.annotations ?? [], this.context);
      this.chooseRange = isHorizontal(this.model) ? undefined : rangeChoice(this.model, this.context);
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
    const { legend = [], scale, remarks = [], pointer } = this.plot;
    const hasKeys = pointer !== undefined && !this.context.isDisplayOnly;
    const keys = [t('chart.keys'), ...(this.chooseRange ? [t('chart.rangeKeys')] : [])].join(' ');
    return html`
      <div class="chart ${isRound(this.snapshot) ? 'round' : ''}">
        <div
          class="canvas"
          role="img"
          aria-label=${chartDescription(this.model)}
          tabindex=${ifDefined(hasKeys ? 0 : undefined)}
          aria-description=${ifDefined(hasKeys ? keys : undefined)}
          @buckets-select=${keepingLanguage(({ detail }: CustomEvent<BucketRange>) => this.announce(detail))}
        ></div>
        ${
          hasKeys
            ? html`<p class="keys muted" aria-hidden="true">${keys}</p>
                <p class="visually-hidden" role="status"></p>`
            : nothing
        }
        ${chartLegend(legend, this.context.settings.locale)} ${scale ? scaleLegend(scale) : nothing}
      </div>
      ${[...remarks, ...this.model.remarks, ...this.model.footnotes].map(remark)}
    `;
  }

  private table() {
    return html`<dash-chart-table
      .model=${this.model}
      .label=${this.label}
      .context=${this.context}
    ></dash-chart-table>`;
  }

  override updated() {
    const { model, plot, pick } = this;
    this.toggleAttribute('data-table', this.renderRoot.querySelector('dash-chart-table') !== null);
    const chooseRange = plot?.pointer && this.chooseRange;
    if (plot)
      this.canvas.drawing?.show({ model, plot, theme: chartTheme(this.theme, this), chooseRange, pick });
  }

  override preload(snapshot: ChartSnapshot, context: WidgetContext) {
    if (this.hasUpdated || snapshot === this.preloaded) return;
    this.preloaded = snapshot;
    preloadPlot(snapshot.chartType, () => chartModel(snapshot, [], context));
  }

  override get hasImage() {
    return this.canvas.drawing !== undefined;
  }

  override async toImage(heading: ImageHeading): Promise<Blob> {
    const { chartImage } = await import('./chart-image');
    const { model, plot, canvasElement } = this;
    if (!plot || !canvasElement) throw new Error('The chart is not drawn.');
    const { clientWidth: width, clientHeight: height } = canvasElement;
    const scene = { model, plot, theme: chartTheme(this.theme, this) };
    return inLanguageOf(this, () => chartImage(scene, heading, { width, height }));
  }

  private readonly pick = (target: ChartTarget, at: DOMRect) =>
    inLanguageOf(this, () =>
      offerChoices(
        chartChoices(this.model, target, this.context),
        this.context,
        this.canvasElement ?? this,
        at,
      ),
    );

  /** Not by rendering, which would draw the chart anew and so hide its tooltip. */
  private announce({ anchor, head }: BucketRange) {
    const { model, announcement } = this;
    const [first = '', last = ''] = [Math.min(anchor, head), Math.max(anchor, head)].map(
      (at) => model.labels[at]?.full,
    );
    const figures = tooltipAt(model, { bucket: head }).lines.map(({ label, figure }) => `${label} ${figure}`);
    if (announcement)
      announcement.textContent =
        anchor === head ? [first, ...figures].join(', ') : t('chart.range', { first, last });
  }
}
