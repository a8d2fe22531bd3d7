import type { KeyLabel } from '../../format/key-labels';
import { formatMeasure } from '../../format/measure-values';
import { formatCompact } from '../../format/numbers';
import { canPick, type ChartTarget } from './chart-filters';
import type { ChartModel } from './chart-model';
import { rowsAt } from './chart-rows';
import { usesLogScale } from './chart-remarks';
import type { ChartSeries } from './chart-series';
import type { ChartTheme } from './chart-theme';
import type { Size } from './plot';
import { textFit, type TextFit } from './text-fit';

const MIN_SLANTED_ROOM = 17;
const MIN_WRAPPED_ROOM = 66;
const ROW_HEIGHT = 15;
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

/** The members of a data item that say what it stands for, and whether it invites a click. */
export const aimedAt = (model: ChartModel, target: ChartTarget) => ({
  standsFor: target,
  cursor: canPick(model, target) || rowsAt(model, target).length > 0 ? 'pointer' : 'default',
});

interface CategoryLayout {
  /** Whether it runs down the side. */
  vertical?: boolean;
  /** Whether a label can be guessed from its neighbours, as a time can. */
  ordered?: boolean;
  /** Whether the last label is kept where some are left out, and not the first. */
  namesLast?: boolean;
}

export function categoryAxis(labels: KeyLabel[], theme: ChartTheme, size: Size, layout: CategoryLayout) {
  const texts = labels.map(({ short }) => short);
  const fit = textFit(theme);
  const {
    every,
    width,
    rotate = 0,
    wraps,
  } = layout.vertical ? sideLayout(texts, size) : bottomLayout(texts, size, layout, fit);
  const last = labels.length - 1;
  const isNamed = (index: number) => (layout.namesLast ? last - index : index) % every === 0;
  return {
    type: 'category' as const,
    data: labels.map((_, index) => String(index)),
    inverse: layout.vertical,
    axisTick: { show: false },
    axisLine: { lineStyle: { color: theme.border } },
    axisLabel: {
      ...smallText(theme),
      formatter: (index: string) => {
        const text = texts[Number(index)] ?? '';
        return wraps ? fit.onTwoLines(text, width) : fit.cut(text, width);
      },
      interval: isNamed,
      showMinLabel: isNamed(0),
      showMaxLabel: isNamed(last),
      lineHeight: 13,
      rotate,
    },
  };
}

interface LabelLayout {
  /** One in so many labels is shown. */
  every: number;
  width: number;
  rotate?: number;
  wraps?: boolean;
}

const sideLayout = (texts: string[], { width, height }: Size): LabelLayout => ({
  every: Math.max(1, Math.ceil((texts.length * ROW_HEIGHT) / Math.max(ROW_HEIGHT, height - 24))),
  width: Math.min(200, width * 0.33),
});

/** Names are all kept while there is room for them, on two lines or slanted if need be. */
function bottomLayout(
  texts: string[],
  { width, height }: Size,
  { ordered }: CategoryLayout,
  { widest }: TextFit,
): LabelLayout {
  const room = Math.max(1, width - VALUE_AXIS_ROOM) / Math.max(1, texts.length);
  const needed = widest(texts);
  if (needed + 4 <= room) return { every: 1, width: needed };
  if (ordered) return { every: Math.ceil((needed + 14) / room), width: needed };
  if (room >= MIN_WRAPPED_ROOM || widest(texts.flatMap((text) => text.split(' '))) + 4 <= room)
    return { every: 1, width: room - 4, wraps: true };
  const every = room >= MIN_SLANTED_ROOM ? 1 : Math.ceil((MIN_SLANTED_ROOM * 1.6) / room);
  return { every, width: Math.min(110, height * 0.4), rotate: 40 };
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
