import { html, nothing } from 'lit';
import { ArrowDown, ArrowUp, Minus } from 'lucide';
import { formatMeasure } from '../../format/measure-values';
import type { RegionalSettings } from '../../format/regional-settings';
import { t } from '../../language/messages';
import { icon } from '../../ui/icon';
import { comparedPeriod, hasExtras, mainStyle, type Comparison, type KpiSnapshot } from './kpi-snapshot';

const TREND_ICONS = { up: ArrowUp, down: ArrowDown, flat: Minus };

/** A line for one comparison. A KPI that has nothing else to show has room to name the compared days too. */
export function comparisonLine(comparison: Comparison, kpi: KpiSnapshot, settings: RegionalSettings) {
  const { value, trend, kind } = comparison;
  const period = comparedPeriod(comparison, settings);
  const previous = formatMeasure(value, mainStyle(kpi), settings);
  const namesKind = kpi.comparisons.length > 1 || (kind === 'PreviousYear' && hasExtras(kpi));
  const hint = t(kind === 'PreviousYear' ? 'kpi.previousYear' : 'kpi.previousPeriod');
  return html`
    <div
      class="comparison"
      title="${hint}${period ? ` (${period})` : ''}: ${previous}"
      data-kpi-trend=${trend}
    >
      <p class="line">
        ${changeBadge(comparison, settings)}
        <span class="muted">${namesKind ? t(`kpi.versusKinds.${kind}`) : t('kpi.versus', { previous })}</span>
        ${namesKind ? html`<span class="muted">(${previous})</span>` : nothing}
      </p>
      ${period && !hasExtras(kpi) ? html`<p class="period muted one-line">${t('kpi.versus', { previous: period })}</p>` : nothing}
    </div>
  `;
}

function changeBadge({ deltaRatio, trend, isFavorable }: Comparison, settings: RegionalSettings) {
  const direction = t(`kpi.trends.${trend}`);
  const size = deltaRatio === null ? undefined : String(deltaRatio).replace(/^-/, '');
  const change = size && formatMeasure(size, { valueKind: 'Percentage', currency: null }, settings);
  const tone = isFavorable === null ? '' : isFavorable ? 'good' : 'bad';
  return html`<span class="badge ${tone}">
    ${icon(TREND_ICONS[trend])}
    ${change ? html`<span class="visually-hidden">${direction}</span> ${change}` : direction}
  </span>`;
}
