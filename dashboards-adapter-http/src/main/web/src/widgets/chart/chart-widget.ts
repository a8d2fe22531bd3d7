import { html, type PropertyValues } from 'lit';
import { customElement } from 'lit/decorators.js';
import { messages } from '../../language/messages';
import { ThemeWatcher } from '../../theme/theme-watcher';
import { withControls } from '../../ui/styles';
import { Surface } from '../surface';
import { WidgetElement } from '../widget-element';
import { emptyNotice } from '../widget-notice';
import { ChartDrawing } from './chart-drawing';
import { chartLegend } from './chart-legend';
import { chartModel, type ChartModel } from './chart-model';
import type { ChartSnapshot } from './chart-snapshot';
import './chart-table';
import { chartTheme } from './chart-theme';
import styles from './chart-widget.css?inline';

const MOST_SPOKEN = 12;

@customElement('dash-chart')
export class ChartWidget extends WidgetElement<ChartSnapshot> {
  static override styles = withControls(styles);

  private readonly theme = new ThemeWatcher(this);
  private readonly surface = new Surface(this, (element) => new ChartDrawing(element));
  private model!: ChartModel;

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('snapshot') || changed.has('context') || changed.has('annotations'))
      this.model = chartModel(this.snapshot, this.annotations ?? [], this.context.settings);
  }

  override render() {
    if (this.snapshot.buckets.every(({ value }) => value === null)) return emptyNotice();
    if (this.asTable)
      return html`<dash-chart-table .model=${this.model} .label=${this.label}></dash-chart-table>`;
    return html`
      <div class="chart ${this.model.round ? 'round' : ''}">
        <div class="surface" role="img" aria-label=${this.description()}></div>
        ${chartLegend(this.model)}
      </div>
    `;
  }

  override updated() {
    this.surface.drawing?.show(this.model, chartTheme(this.theme, this));
  }

  private description(): string {
    const { chartType, groupByLabel, buckets } = this.snapshot;
    const { measure, labels, notes, format } = this.model;
    const summary = messages.chart.summary(messages.chart.types[chartType], measure, groupByLabel);
    const figures = spoken(buckets, ({ value }, index) => `${labels[index]?.full}: ${format(value)}`);
    if (notes.length === 0) return `${summary} ${figures}`;
    return `${summary} ${figures}. ${messages.annotations.title}: ${spoken(notes, ({ when, text }) => `${when}: ${text}`)}`;
  }
}

function spoken<T>(items: T[], inWords: (item: T, index: number) => string): string {
  const first = items.slice(0, MOST_SPOKEN).map(inWords);
  if (items.length > first.length) first.push(messages.more(String(items.length - first.length)));
  return first.join('; ');
}
