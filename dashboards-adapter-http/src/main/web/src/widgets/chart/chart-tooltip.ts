import { html, nothing, render } from 'lit';
import { t } from '../../language/messages';
import type { ChartTarget } from './chart-filters';
import { swatch, swatchOf } from './chart-legend';
import type { ChartModel } from './chart-model';
import { notesAt, type ChartNote } from './chart-notes';
import type { ChartSeries } from './chart-series';
import { isAxisChart } from './chart-snapshot';
import type { Swatch } from './plot';

const MAX_PARTS = 10;
const MAX_NOTES = 3;

export interface TooltipLine {
  label: string;
  figure: string;
  swatch?: Swatch;
}

export interface Tooltip {
  heading: string;
  lines: TooltipLine[];
  notes?: ChartNote[];
}

export function firstLines(lines: TooltipLine[]): TooltipLine[] {
  const hidden = lines.length - MAX_PARTS;
  if (hidden <= 0) return lines;
  return [...lines.slice(0, MAX_PARTS), { label: t('more', { count: String(hidden) }), figure: '' }];
}

/** Every figure of a bucket, or the one figure of a series in it. */
export function tooltipAt(model: ChartModel, { bucket = 0, series }: ChartTarget): Tooltip {
  const { labels, split, main, shares, earlierLabels, snapshot } = model;
  const heading = labels[bucket]?.full ?? '';
  const part = split[series ?? -1];
  if (part) {
    const lines = [{ label: main.measure.label, figure: part.textAt(bucket) }];
    return { heading: `${heading} · ${part.label}`, lines };
  }

  const lineOf = (one: ChartSeries): TooltipLine => {
    const earlier = one.role === 'previous' && earlierLabels[bucket];
    return {
      label: earlier ? `${one.label} (${earlier})` : one.label,
      figure: one.textAt(bucket),
      swatch: one.drawn && isAxisChart(snapshot) ? swatchOf(one) : undefined,
    };
  };
  const size = ({ values }: ChartSeries) => Number(values[bucket] ?? -Number.MAX_VALUE);
  const parts = bucket === model.otherIndex ? [] : split.toSorted((one, other) => size(other) - size(one));
  const share = shares?.texts[bucket];
  return {
    heading,
    lines: [
      ...firstLines(parts.map(lineOf)),
      ...model.series.slice(split.length).map(lineOf),
      ...(share ? [{ label: shares.label, figure: share }] : []),
    ],
    notes: notesAt(model.notes, bucket),
  };
}

/** Built as elements, because ECharts would read a string as HTML. */
export function tooltipElement({ heading, lines, notes = [] }: Tooltip): HTMLElement {
  const hidden = notes.length - MAX_NOTES;
  const content = Object.assign(document.createElement('div'), { className: 'tooltip' });
  render(
    html`
      <p class="heading muted">${heading}</p>
      ${lines.map(
        (line) =>
          html`<p class="entry">
            ${line.swatch ? swatch(line.swatch) : nothing}<span class="one-line">${line.label}</span
            ><b>${line.figure}</b>
          </p>`,
      )}
      ${notes.slice(0, MAX_NOTES).map(
        ({ text, when }) =>
          html`<div class="note">
            <p>${text}</p>
            <p class="muted">${when}</p>
          </div>`,
      )}
      ${hidden > 0 ? html`<p class="muted">${t('more', { count: String(hidden) })}</p>` : nothing}
    `,
    content,
  );
  return content;
}
