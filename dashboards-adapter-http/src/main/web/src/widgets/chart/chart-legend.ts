import { html, nothing } from 'lit';
import { formatNumber } from '../../format/numbers';
import { t } from '../../language/messages';
import { cssOf } from './chart-colors';
import type { ChartSeries } from './chart-series';
import type { LegendEntry, ScaleLegend, Swatch } from './plot';

const MAX_ENTRIES = 50;

export const swatch = ({ color, look = 'box' }: Swatch) =>
  html`<i class="swatch ${look}" style="color: ${cssOf(color)}"></i>`;

export function swatchOf({ color, shape, role }: ChartSeries): Swatch {
  if (role === 'previous') return { color, look: shape === 'Bar' ? 'faded' : 'dashed' };
  return { color, look: shape === 'Line' ? 'line' : 'box' };
}

/** In HTML, so that it wraps and can be read aloud. The last entry is always shown, since it may be Other. */
export function chartLegend(entries: LegendEntry[], locale: string) {
  if (entries.length === 0) return nothing;
  const shown = entries.filter((_, index) => index < MAX_ENTRIES || index === entries.length - 1);
  const hidden = entries.length - shown.length;
  return html`
    <ul class="legend" tabindex="0" aria-label=${t('chart.legend')}>
      ${shown.map(
        (entry) => html`
          <li class="entry">
            ${swatch(entry)}<span class="one-line" title=${entry.label}>${entry.label}</span
            >${entry.figure ? html`<b>${entry.figure}</b>` : nothing}
          </li>
        `,
      )}
      ${hidden > 0 ? html`<li class="muted">${t('more', { count: formatNumber(hidden, locale) })}</li>` : nothing}
    </ul>
  `;
}

export function scaleLegend({ low, high, gradient }: ScaleLegend) {
  const ramp = html`<i style="background: ${gradient}"></i>`;
  return html`<p class="scale muted">${low === high ? nothing : low}${ramp}${high}</p>`;
}
