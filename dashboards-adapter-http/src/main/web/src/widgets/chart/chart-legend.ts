import { html, nothing } from 'lit';
import { formatNumber } from '../../format/numbers';
import { t } from '../../language/messages';
import type { ChartModel } from './chart-model';
import { seriesVariable } from './chart-theme';

const MAX_ENTRIES = 50;

export const swatch = ({ otherIndex }: ChartModel, index: number) =>
  html`<i
    class="swatch"
    style="background: var(${index === otherIndex ? '--dash-muted' : seriesVariable(index)})"
  ></i>`;

/** Names the series, or a pie's slices with their shares. In HTML, so that it wraps and can be read aloud. */
export function chartLegend(model: ChartModel) {
  if (!model.round && !model.split) return nothing;
  const entries = model.round
    ? slices(model)
    : model.series.map(({ label }, index) => ({ label, index, figure: undefined }));
  const shown = entries.filter(({ index }) => index < MAX_ENTRIES || index === model.otherIndex);
  const hidden = entries.length - shown.length;
  return html`
    <ul class="legend" tabindex="0" aria-label=${t('chart.legend')}>
      ${shown.map(
        ({ label, figure, index }) => html`
          <li class="entry">
            ${swatch(model, index)}<span class="one-line" title=${label}>${label}</span
            >${figure ? html`<b>${figure}</b>` : nothing}
          </li>
        `,
      )}
      ${hidden > 0 ? html`<li class="muted">${t('more', { count: formatNumber(hidden, model.locale) })}</li>` : nothing}
    </ul>
  `;
}

function slices({ labels, series, shares, format }: ChartModel) {
  return labels.map(({ full }, index) => ({
    label: full,
    index,
    figure: shares?.[index] ?? format(series[0]?.values[index]),
  }));
}
