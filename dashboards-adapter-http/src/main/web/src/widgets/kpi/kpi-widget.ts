import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Schemas } from '../../api/schemas';
import { formatMeasure, unroundedMeasure } from '../../format/measure-values';
import { t } from '../../language/messages';
import { withControls } from '../../ui/styles';
import { figureRef } from '../figures/figure';
import { WidgetElement } from '../widget-element';
import { comparisonLine } from './kpi-comparison';
import { gauge, goalLine, progressBar } from './kpi-goal';
import { hasExtras, mainStyle, type KpiSnapshot } from './kpi-snapshot';
import styles from './kpi-widget.css?inline';
import './sparkline';

/** A figure with lines of details. A small tile leaves out the last lines whole, and enlarging it shows them. */
@customElement('dash-kpi')
export class KpiWidget extends WidgetElement<KpiSnapshot> {
  static override styles = withControls(styles);

  override render() {
    const kpi = this.snapshot;
    const { settings } = this.context;
    const { value, noData, display, sparkline } = kpi;
    const figure = formatMeasure(value, mainStyle(kpi), settings);
    const lines = this.lines();
    const hasSparkline = !noData && Boolean(sparkline?.some((point) => point.value !== null));
    const classes = {
      kpi: true,
      detailed: lines.length > 0,
      extras: hasExtras(kpi),
      gauged: display === 'Gauge',
      'with-progress': display === 'Progress',
      'with-sparkline': hasSparkline,
    };
    const hint = mainStyle(kpi).approximate
      ? t('widget.estimate')
      : unroundedMeasure(value, mainStyle(kpi), settings);
    return html`
      <div
        class=${classMap(classes)}
        style=${styleMap({ '--characters': figure.length, '--lines': lines.length })}
      >
        <div class="figure">
          ${display === 'Gauge' ? gauge(kpi) : nothing}
          <p class="value ${noData ? 'muted' : ''}" title=${ifDefined(hint)} data-kpi-value>
            ${this.withRows(figure, kpi.measures[0])}
          </p>
        </div>
        ${display === 'Progress' ? progressBar(kpi) : nothing}
        ${lines.length > 0 ? html`<div class="details">${lines}</div>` : nothing}
        ${hasSparkline ? html`<dash-sparkline .kpi=${kpi} .settings=${settings}></dash-sparkline>` : nothing}
      </div>
    `;
  }

  private withRows(value: string, measure: Schemas['MeasureValue'] | undefined) {
    const { showRows } = this.context;
    if (!showRows || !measure || this.snapshot.noData) return value;
    const rows = { ref: figureRef([], measure.name), group: [], measureLabel: measure.label, value };
    return html`<button class="pick" aria-description=${t('figure.rows')} @click=${() => showRows(rows)}>
      ${value}
    </button>`;
  }

  private lines() {
    const kpi = this.snapshot;
    const { settings } = this.context;
    const compared = kpi.noData ? [] : kpi.comparisons.filter(({ value }) => value !== null);
    return [
      ...(kpi.noData ? [html`<p class="line muted">${t('widget.empty')}</p>`] : []),
      ...(kpi.goal ? [goalLine(kpi, settings)] : []),
      ...compared.map((comparison) => comparisonLine(comparison, kpi, settings)),
      ...kpi.measures.slice(1).map((measure) => this.measureLine(measure)),
    ];
  }

  private measureLine(measure: Schemas['MeasureValue']) {
    const { settings } = this.context;
    return html`<p class="line measure" data-kpi-measure=${measure.name}>
      <span class="muted one-line" title=${measure.label}>${measure.label}</span>
      <b title=${ifDefined(unroundedMeasure(measure.value, measure, settings))}
        >${this.withRows(formatMeasure(measure.value, measure, settings), measure)}</b
      >
    </p>`;
  }
}
