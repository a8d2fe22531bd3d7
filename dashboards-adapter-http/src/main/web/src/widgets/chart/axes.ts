import type { KeyLabel } from '../../format/key-labels';
import { formatMeasure } from '../../format/measure-values';
import { formatCompact } from '../../format/numbers';
import { canPick, type ChartTarget } from './chart-filters';
import type { ChartModel } from './chart-model';
import { usesLogScale } from './chart-remarks';
import type { ChartSeries } from './chart-series';
import type { ChartTheme } from './chart-theme';
import type { Size } from './plot';

const CHARACTER_WIDTH = 6.3;
const MIN_SLANTED_ROOM = 17;
const MIN_WRAPPED_ROOM = 66;
const VALUE_AXIS_ROOM = 60;

export const GRID = {
  top: 10,
  right: 4,
  bottom: 4,
  left: 2,
  outerBoundsMode: 'same',
  outerBoundsContain: 'all',
} as const;

export const smallText = (theme: ChartTheme) => ({ color: theme.muted, fontSize: 11 });

/** An estimate, for choosing a layout before anything is drawn. */
export const textWidth = (text: string) => text.length * CHARACTER_WIDTH;

/** The members of a data item that say what it stands for, and whether it invites a click. */
export const aimedAt = (model: ChartModel, target: ChartTarget) => ({
  standsFor: target,
  cursor: canPick(model, target) ? 'pointer' : 'default',
});

interface CategoryLayout {
  /** Whether it runs down the side. */
  vertical?: boolean;
  /** Whether a label can be guessed from its neighbours, as a time can. */
  ordered?: boolean;
  namesLast?: boolean;
}

export function categoryAxis(
  labels: KeyLabel[],
  theme: ChartTheme,
  { width, height }: Size,
  { vertical = false, ordered = false, namesLast = false }: CategoryLayout,
) {
  const room = (width - VALUE_AXIS_ROOM) / labels.length;
  const fits = labels.every(({ short }) => textWidth(short) + 4 <= room);
  // Names are all kept while there is room for them, on two lines or slanted if need be.
  const namesAll = !vertical && (fits || (!ordered && room >= MIN_SLANTED_ROOM));
  const wordsFit = labels.every(({ short }) => short.split(' ').every((word) => textWidth(word) <= room));
  const wraps = namesAll && !fits && (wordsFit || room >= MIN_WRAPPED_ROOM);
  const slanted = !vertical && !ordered && !fits && !wraps;
  const across = slanted ? Math.min(110, height * 0.4) : namesAll ? room - 4 : 140;
  return {
    type: 'category' as const,
    data: labels.map((_, index) => String(index)),
    inverse: vertical,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: theme.border } },
    axisLabel: {
      ...smallText(theme),
      formatter: (index: string) => {
        const text = labels[Number(index)]?.short ?? '';
        return wraps ? onTwoLines(text, room) : text;
      },
      overflow: 'truncate' as const,
      ellipsis: '…',
      width: vertical ? Math.min(200, width * 0.33) : across + (fits ? 20 : 0),
      rotate: slanted ? 40 : 0,
      hideOverlap: !namesAll,
      ...(namesLast && { showMaxLabel: true }),
      ...(namesAll && { interval: 0 }),
      ...(ordered && !vertical && !fits && { padding: [0, 8] }),
    },
  };
}

function onTwoLines(text: string, width: number): string {
  const words = text.split(' ');
  let count = 1;
  while (count < words.length && textWidth(words.slice(0, count + 1).join(' ')) <= width - 4) count++;
  return `${words.slice(0, count).join(' ')}\n${words.slice(count).join(' ')}`.trim();
}

/** An axis for some series. It names their unit only if they share one. */
export function valueAxis(model: ChartModel, series: ChartSeries[], theme: ChartTheme, splitNumber = 4) {
  const measures = series.map(({ measure }) => measure);
  const units = new Set(
    measures.map(({ valueKind, currency, format }) =>
      JSON.stringify([valueKind, currency, format.prefix, format.suffix]),
    ),
  );
  const [measure] = measures;
  const label = (value: number) => {
    if (!measure || units.size > 1) return formatCompact(value, model.settings.locale);
    const { valueKind, currency, format } = measure;
    if (valueKind === 'Percentage' || valueKind === 'Duration' || valueKind === 'Date')
      return formatMeasure(value, { valueKind, currency }, model.settings);
    const figure = formatCompact(Math.abs(value), model.settings.locale, currency);
    return `${value < 0 ? '-' : ''}${format.prefix ?? ''}${figure}${format.suffix ?? ''}`;
  };
  const common = {
    splitNumber,
    axisLine: { show: false },
    axisTick: { show: false },
    splitLine: { lineStyle: { color: theme.border } },
    axisLabel: { ...smallText(theme), hideOverlap: true, formatter: label },
  };
  if (usesLogScale(model.snapshot)) {
    // Bars start at the axis' lower end, so that must lie below the smallest value.
    const least = series
      .flatMap(({ values }) => values.map(Number))
      .reduce((low, value) => (value > 0 ? Math.min(low, value) : low), Infinity);
    const startValue = least === Infinity ? 1 : 10 ** (Math.ceil(Math.log10(least)) - 1);
    return { ...common, type: 'log' as const, startValue };
  }
  const whole = series.every(
    ({ measure: { valueKind }, values }) =>
      valueKind === 'Count' && values.every((value) => Number.isInteger(Number(value))),
  );
  return {
    ...common,
    type: 'value' as const,
    minInterval: whole ? 1 : undefined,
    scale: measure?.valueKind === 'Date',
  };
}
