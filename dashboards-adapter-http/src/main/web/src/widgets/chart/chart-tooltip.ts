import { html, nothing, render } from 'lit';
import { formatNumber } from '../../format/numbers';
import { messages } from '../../language/messages';
import { swatch } from './chart-legend';
import type { ChartModel } from './chart-model';

const MOST_LINES = 10;

/** Built as elements, because ECharts would read a string as HTML. */
export function tooltipContent(model: ChartModel, bucket: number): HTMLElement {
  const lines = model.series
    .map(({ label, values }, index) => ({
      label,
      value: values[bucket],
      color: model.round ? bucket : index,
    }))
    .sort((a, b) => (b.value ?? -Number.MAX_VALUE) - (a.value ?? -Number.MAX_VALUE));
  const hidden = lines.length - MOST_LINES;
  const content = Object.assign(document.createElement('div'), { className: 'tooltip' });
  render(
    html`
      <p class="one-line muted">${model.labels[bucket]?.full}</p>
      ${lines
        .slice(0, MOST_LINES)
        .map(
          ({ label, value, color }) =>
            html`<p class="entry">
              ${swatch(color)}<span class="one-line">${label}</span><b>${model.format(value)}</b>
            </p>`,
        )}
      ${hidden > 0 ? html`<p class="muted">${messages.more(formatNumber(hidden, model.locale))}</p>` : nothing}
    `,
    content,
  );
  return content;
}
