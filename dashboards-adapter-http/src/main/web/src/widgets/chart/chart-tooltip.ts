import { html, nothing, render } from 'lit';
import { formatNumber } from '../../format/numbers';
import { t } from '../../language/messages';
import { swatch } from './chart-legend';
import type { ChartModel } from './chart-model';
import { notesAt } from './chart-notes';

const MAX_LINES = 10;
const MAX_NOTES = 3;

/** Built as elements, because ECharts would read a string as HTML. */
export function tooltipContent(model: ChartModel, bucket: number): HTMLElement {
  const lines = model.series
    .map(({ label, values }, index) => ({
      label,
      value: values[bucket],
      color: model.round || bucket === model.otherIndex ? bucket : index,
    }))
    .sort((a, b) => Number(b.value ?? -Number.MAX_VALUE) - Number(a.value ?? -Number.MAX_VALUE));
  const notes = notesAt(model.notes, bucket);
  const more = (hidden: number) =>
    hidden > 0
      ? html`<p class="muted">${t('more', { count: formatNumber(hidden, model.locale) })}</p>`
      : nothing;
  const content = Object.assign(document.createElement('div'), { className: 'tooltip' });
  render(
    html`
      <p class="one-line muted">${model.labels[bucket]?.full}</p>
      ${lines
        .slice(0, MAX_LINES)
        .map(
          ({ label, value, color }) =>
            html`<p class="entry">
              ${swatch(model, color)}<span class="one-line">${label}</span><b>${model.format(value)}</b>
            </p>`,
        )}
      ${more(lines.length - MAX_LINES)}
      ${notes.slice(0, MAX_NOTES).map(
        ({ text, when }) =>
          html`<div class="note">
            <p>${text}</p>
            <p class="muted">${when}</p>
          </div>`,
      )}
      ${more(notes.length - MAX_NOTES)}
    `,
    content,
  );
  return content;
}
