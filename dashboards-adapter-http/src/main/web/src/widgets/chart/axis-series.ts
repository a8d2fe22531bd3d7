import { aimedAt, smallText } from './axes';
import type { ChartModel } from './chart-model';
import type { ChartSeries } from './chart-series';
import { plotted } from './chart-snapshot';
import { inkOn, type ChartTheme } from './chart-theme';
import type { BarSeriesOption, LineSeriesOption } from './echarts';
import type { Size } from './plot';

const PARTS = 'parts';
const MAX_MARKED_POINTS = 16;

export const isHorizontal = ({ snapshot }: ChartModel) => snapshot.chartType === 'HorizontalBar';

/** One series as bars, a line or an area. */
export function seriesOption(model: ChartModel, series: ChartSeries, theme: ChartTheme, labelled: boolean) {
  return {
    ...(series.shape === 'Bar' ? bars(model, series, theme) : line(model, series, theme, labelled)),
    ...(labelled && valueLabels(model, series, theme)),
    stack: stackOf(model, series),
    data: data(model, series, theme),
  };
}

/** With series, their parts are stacked. Without, the measures that are drawn alike on one axis are. */
function stackOf({ snapshot, split, series }: ChartModel, one: ChartSeries): string | undefined {
  if (!snapshot.stacked) return undefined;
  if (split.length > 0) return one.role === 'split' ? PARTS : undefined;
  const groupOf = ({ role, measure, shape }: ChartSeries) => `${role} ${measure.axis} ${shape}`;
  const overlaysBars = one.shape === 'Line' && snapshot.chartType.endsWith('Bar');
  const hasCompany = series.some((other) => other !== one && groupOf(other) === groupOf(one));
  return hasCompany && !overlaysBars ? groupOf(one) : undefined;
}

function data(model: ChartModel, series: ChartSeries, theme: ChartTheme) {
  const { snapshot, labels, otherIndex } = model;
  const isAlone = model.split.length === 0 && snapshot.measures.length === 1;
  return series.values.map((value, bucket) => {
    const isOther = bucket === otherIndex;
    const color = isAlone && series.shape === 'Bar' ? labels[bucket]?.color : undefined;
    const number = plotted(value, snapshot.logScale);
    const outwards = isHorizontal(model) ? 'left' : 'bottom';
    const isBelow = Number(number) < 0 && series.shape === 'Bar' && !stackOf(model, series);
    return {
      value: number === null || (isOther && series.shape !== 'Bar') ? '-' : number,
      ...aimedAt(model, { bucket, series: series.splitIndex, measure: series.measure.name }),
      // The rows behind an earlier value are not those of its bucket.
      ...(series.role === 'previous' && { standsFor: {}, cursor: 'default' }),
      itemStyle: {
        ...(color && { color: theme.color(color) }),
        ...(isBelow && { borderRadius: isHorizontal(model) ? [4, 0, 0, 4] : [0, 0, 4, 4] }),
      },
      ...(isBelow && { label: { position: outwards } }),
    };
  });
}

function valueLabels(model: ChartModel, series: ChartSeries, theme: ChartTheme) {
  if (series.role === 'previous') return {};
  const inside = series.shape === 'Bar' && stackOf(model, series) !== undefined;
  const text = ({ dataIndex }: { dataIndex: number }) => series.formatShort(series.values[dataIndex]);
  return {
    label: {
      show: true,
      ...smallText(theme),
      ...(inside
        ? { position: 'inside', color: inkOn(theme.color(series.color)) }
        : {
            position: isHorizontal(model) ? 'right' : 'top',
            color: theme.text,
            textBorderColor: theme.surface,
            textBorderWidth: 2,
          }),
      formatter: text,
    },
    labelLayout: ({ rect, labelRect }: { rect: Size; labelRect: Size }) =>
      inside && (rect.height < labelRect.height || rect.width < labelRect.width)
        ? { fontSize: 0 }
        : { hideOverlap: true },
  };
}

/** Bars without height on top of the stacks, which carry each bucket's own figure. */
export function stackTotals(model: ChartModel, theme: ChartTheme): BarSeriesOption[] {
  const { snapshot, main, split } = model;
  const isStack = snapshot.stacked && split.length > 0 && main.shape === 'Bar';
  if (!isStack || snapshot.logScale || main.measure.show === 'ShareOfBucket') return [];
  return [
    {
      type: 'bar',
      stack: PARTS,
      silent: true,
      data: main.values.map(() => 0),
      ...valueLabels(model, main, theme),
    } as BarSeriesOption,
  ];
}

function bars(model: ChartModel, series: ChartSeries, theme: ChartTheme): BarSeriesOption {
  const tip = isHorizontal(model) ? [0, 4, 4, 0] : [4, 4, 0, 0];
  return {
    type: 'bar',
    barMaxWidth: isHorizontal(model) ? 28 : 48,
    barGap: '12%',
    itemStyle: {
      color: theme.color(series.color),
      opacity: series.role === 'previous' ? 0.32 : 1,
      borderRadius: stackOf(model, series) ? 0 : tip,
    },
  };
}

function line(
  model: ChartModel,
  series: ChartSeries,
  theme: ChartTheme,
  labelled: boolean,
): LineSeriesOption {
  const { snapshot } = model;
  const values = series.values.map((value) => plotted(value, snapshot.logScale));
  const isPrevious = series.role === 'previous';
  // A value between two gaps has no line, so it would be invisible without its mark.
  const hasLoneValue = values.some(
    (value, at) => value !== null && values[at - 1] == null && values[at + 1] == null,
  );
  const marksPoints = !isPrevious && (values.length <= MAX_MARKED_POINTS || labelled);
  return {
    type: 'line',
    z: isPrevious ? 3 : 4,
    symbol: 'circle',
    symbolSize: values.length > MAX_MARKED_POINTS ? 4 : 6,
    showSymbol: marksPoints || hasLoneValue,
    showAllSymbol: true,
    itemStyle: { color: theme.color(series.color), opacity: isPrevious ? 0.55 : 1 },
    lineStyle: isPrevious ? { width: 1.5, type: [4, 4], opacity: 0.55 } : { width: 2 },
    areaStyle: series.shape === 'Area' ? { opacity: stackOf(model, series) ? 0.4 : 0.14 } : undefined,
  };
}
