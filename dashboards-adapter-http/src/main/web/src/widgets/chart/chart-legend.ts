import { html, nothing } from 'lit';
import { formatNumber, formatPercentage } from '../../format/numbers';
import { t } from '../../language/messages';
import type { ChartModel } from './chart-model';
import { seriesVariable } from './chart-theme';

const MOST_ENTRIES = 50;

export const swatch = (index: number) =>
  html`<i class="swatch" style="background: var(${seriesVariable(index)})"></i>`;

/** Names the series, or a pie's slices with their shares. In HTML, so that it wraps and can be read aloud. */
export function chartLegend(model: ChartModel) {
  if (!model.round && !model.split) return nothing;
  const entries = model.round
    ? slices(model)
    : model.series.map(({ label }) => ({ label, share: undefined }));
  const hidden = entries.length - MOST_ENTRIES;
  return html`
    <ul class="legend" tabindex="0" aria-label=${t('chart.legend')}>
      ${entries
        .slice(0, MOST_ENTRIES)
        .map(
          ({ label, share }, index) => html`
            <li class="entry">
              ${swatch(index)}<span class="one-line" title=${label}>${label}</span
              >${share ? html`<b>${share}</b>` : nothing}
            </li>
          `,
        )}
      ${hidden > 0 ? html`<li class="muted">${t('more', { count: formatNumber(hidden, model.locale) })}</li>` : nothing}
    </ul>
  `;
}

function slices({ snapshot: { buckets }, labels, locale, format }: ChartModel) {
  const whole = buckets.reduce((sum, { value }) => sum + Math.max(0, value ?? 0), 0);
  // A value that has no slice has no share either, so it is written out.
  return buckets.map(({ value }, index) => ({
    label: labels[index]?.full ?? '',
    share: value !== null && value > 0 ? formatPercentage(value / whole, locale) : format(value),
  }));
}
