import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { styleMap } from 'lit/directives/style-map.js';
import { ArrowDown, ArrowUp, Minus } from 'lucide';
import type { Decimal } from '../../api/exact-json';
import { formatPercentage, unroundedAmount } from '../../format/numbers';
import { t } from '../../language/messages';
import { icon } from '../../ui/icon';
import { withControls } from '../../ui/styles';
import { WidgetElement } from '../widget-element';
import { comparedPeriod, formatKpiValue, type Comparison, type KpiSnapshot } from './kpi-snapshot';
import styles from './kpi-widget.css?inline';

const TREND_ICONS = { up: ArrowUp, down: ArrowDown, flat: Minus };

@customElement('dash-kpi')
export class KpiWidget extends WidgetElement<KpiSnapshot> {
  static override styles = withControls(styles);

  override render() {
    const { value, noData, previous } = this.snapshot;
    const figure = this.format(value);
    const compared = !noData && previous?.value != null;
    return html`
      <div class="kpi ${compared ? 'compared' : ''}" style=${styleMap({ '--characters': figure.length })}>
        <p class="value ${noData ? 'muted' : ''}" title=${ifDefined(this.unrounded())} data-kpi-value>
          ${figure}
        </p>
        ${noData ? html`<p class="aside muted">${t('widget.empty')}</p>` : nothing}
        ${compared ? this.comparison(previous) : nothing}
      </div>
    `;
  }

  private comparison({ value, deltaRatio, trend, isFavorable, ...bounds }: Comparison) {
    const period = comparedPeriod(bounds, this.context.settings);
    const direction = t(`kpi.trends.${trend}`);
    const change =
      deltaRatio === null
        ? undefined
        : formatPercentage(String(deltaRatio).replace(/^-/, ''), this.context.settings.locale);
    const tone = isFavorable === null ? '' : isFavorable ? 'good' : 'bad';
    const versus = t('kpi.versus', { previous: this.format(value) });
    return html`
      <div
        class="comparison"
        title="${t('kpi.previousPeriod')}${period ? ` (${period})` : ''}: ${this.format(value)}"
        data-kpi-trend=${trend}
      >
        <p class="aside">
          <span class="badge ${tone}">
            ${icon(TREND_ICONS[trend])}
            ${change ? html`<span class="visually-hidden">${direction}</span> ${change}` : direction}
          </span>
          <span class="muted">${versus}</span>
        </p>
        ${period ? html`<p class="period muted one-line">${t('kpi.versus', { previous: period })}</p>` : nothing}
      </div>
    `;
  }

  private unrounded() {
    const { value, valueKind, currency } = this.snapshot;
    if (valueKind !== 'Number' && valueKind !== 'Currency') return undefined;
    return unroundedAmount(value, this.context.settings.locale, currency);
  }

  private format(value: Decimal | null) {
    return formatKpiValue(value, this.snapshot, this.context.settings);
  }
}
