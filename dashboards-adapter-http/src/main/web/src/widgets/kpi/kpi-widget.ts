import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import { ArrowDown, ArrowUp, Minus } from 'lucide';
import { formatPercentage } from '../../format/numbers';
import { t } from '../../language/messages';
import { icon } from '../../ui/icon';
import { withControls } from '../../ui/styles';
import { WidgetElement } from '../widget-element';
import { formatKpiValue, type Comparison, type KpiSnapshot } from './kpi-snapshot';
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
        <p class="value ${noData ? 'muted' : ''}" data-kpi-value>${figure}</p>
        ${noData ? html`<p class="aside muted">${t('widget.empty')}</p>` : nothing}
        ${compared ? this.comparison(previous) : nothing}
      </div>
    `;
  }

  private comparison({ value, deltaRatio, trend, isFavorable }: Comparison) {
    const direction = t(`kpi.trends.${trend ?? 'flat'}`);
    const change =
      deltaRatio === null ? undefined : formatPercentage(Math.abs(deltaRatio), this.context.settings.locale);
    const tone = isFavorable === null ? '' : isFavorable ? 'good' : 'bad';
    const versus = t('kpi.versus', { previous: this.format(value) });
    return html`
      <p
        class="aside"
        title="${t('kpi.previousPeriod')}: ${this.format(value)}"
        data-kpi-trend=${trend ?? 'flat'}
      >
        <span class="badge ${tone}">
          ${icon(TREND_ICONS[trend ?? 'flat'])}
          ${change ? html`<span class="visually-hidden">${direction}</span> ${change}` : direction}
        </span>
        <span class="muted">${versus}</span>
      </p>
    `;
  }

  private format(value: number | null) {
    return formatKpiValue(value, this.snapshot, this.context.settings);
  }
}
