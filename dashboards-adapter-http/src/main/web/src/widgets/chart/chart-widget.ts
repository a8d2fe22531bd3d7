import { html, nothing, type PropertyValues } from 'lit';
import { customElement } from 'lit/decorators.js';
import { t } from '../../language/messages';
import { ThemeWatcher } from '../../theme/theme-watcher';
import { withControls } from '../../ui/styles';
import { DrawingController } from '../drawing-controller';
import { WidgetElement } from '../widget-element';
import { emptyNotice } from '../widget-notice';
import { ChartDrawing } from './chart-drawing';
import { chartFilters } from './chart-filters';
import { chartLegend } from './chart-legend';
import { chartModel, type ChartModel } from './chart-model';
import type { ChartSnapshot } from './chart-snapshot';
import './chart-table';
import { chartTheme } from './chart-theme';
import styles from './chart-widget.css?inline';

const MAX_DESCRIBED_ITEMS = 12;

@customElement('dash-chart')
export class ChartWidget extends WidgetElement<ChartSnapshot> {
  static override styles = withControls(styles);

  private readonly theme = new ThemeWatcher(this);
  private readonly canvas = new DrawingController(
    this,
    (element) => new ChartDrawing(element, (bucket, series) => this.pick(bucket, series)),
  );
  private model!: ChartModel;

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('snapshot') || changed.has('context') || changed.has('annotations'))
      this.model = chartModel(this.snapshot, this.annotations ?? [], this.context);
  }

  override render() {
    const { snapshot, noPieReason, footnote, axisWarning } = this.model;
    if (snapshot.other === null && snapshot.buckets.every(({ value }) => value === null))
      return emptyNotice();
    return html`
      ${noPieReason && !this.asTable ? html`<p class="remark muted" role="note">${noPieReason}</p>` : nothing}
      ${this.asTable || noPieReason ? this.table() : this.drawing()}
      ${axisWarning && !this.asTable ? html`<p class="remark muted" role="note">${axisWarning}</p>` : nothing}
      ${footnote ? html`<p class="remark muted" role="note">${footnote}</p>` : nothing}
    `;
  }

  private table() {
    return html`<dash-chart-table
      .model=${this.model}
      .label=${this.label}
      @bucket-pick=${({ detail }: CustomEvent<number>) => this.pick(detail)}
    ></dash-chart-table>`;
  }

  private drawing() {
    return html`
      <div class="chart ${this.model.round ? 'round' : ''}">
        <div class="canvas" role="img" aria-label=${this.description()}></div>
        ${chartLegend(this.model)}
      </div>
    `;
  }

  override updated() {
    this.canvas.drawing?.show(this.model, chartTheme(this.theme, this));
  }

  private pick(bucket: number, series?: number) {
    const { crossFilter, settings } = this.context;
    if (this.model.pickable)
      crossFilter?.filterBy(
        chartFilters(this.model.snapshot, bucket, this.model.split ? series : undefined, settings.timeZone),
      );
  }

  private description(): string {
    const { chartType, groupByLabel, buckets, other } = this.model.snapshot;
    const { measure, labels, notes, format, otherIndex } = this.model;
    const summary = t('chart.summary', {
      type: t(`chart.types.${chartType}`),
      measure,
      groups: groupByLabel,
    });
    const rest = otherIndex === undefined ? '' : `; ${t('chart.otherLabel')}: ${format(other)}`;
    const figures = spoken(buckets, ({ value }, index) => `${labels[index]?.full}: ${format(value)}`) + rest;
    if (notes.length === 0) return `${summary} ${figures}`;
    return `${summary} ${figures}. ${t('annotations.title')}: ${spoken(notes, ({ when, text }) => `${when}: ${text}`)}`;
  }
}

function spoken<T>(items: T[], inWords: (item: T, index: number) => string): string {
  const first = items.slice(0, MAX_DESCRIBED_ITEMS).map(inWords);
  if (items.length > first.length) first.push(t('more', { count: String(items.length - first.length) }));
  return first.join('; ');
}
