import { t } from '../../language/messages';
import { aimedAt, categoryAxis, GRID, smallText, textWidth, valueAxis } from './axes';
import { swatchOf } from './chart-legend';
import type { ChartModel } from './chart-model';
import type { ChartSeries } from './chart-series';
import { hasOrderedKeys, plotted } from './chart-snapshot';
import { inkOn, type ChartTheme } from './chart-theme';
import type { BarSeriesOption, ChartOption, LineSeriesOption } from './echarts';
import { goalLegend, goalLine } from './goal-line';
import { noteMarkers } from './note-markers';
import type { Plot, Size } from './plot';

const MAX_MARKED_POINTS = 16;

/** Bars, lines and areas, in any mix, on one or two axes of values. */
export function axisPlot(model: ChartModel): Plot {
  const drawn = model.series.filter((series) => series.drawn);
  const twoAxes = new Set(drawn.map(({ measure }) => measure.axis)).size > 1;
  const side = isHorizontal(model) ? 'chart.onTopAxis' : 'chart.onRightAxis';
  const entries = drawn.map((series) => ({
    ...swatchOf(series),
    label: twoAxes && series.measure.axis === 'Right' ? t(side, { measure: series.label }) : series.label,
  }));
  const hasLines = drawn.some(({ shape }) => shape !== 'Bar');
  return {
    option: (theme, size) => option(model, drawn, theme, size),
    legend: [...(drawn.length > 1 || model.split.length > 0 ? entries : []), ...goalLegend(model)],
    pointer: drawn.some(({ shape }) => shape === 'Bar') ? 'shadow' : 'line',
    clickAxis: hasLines ? (isHorizontal(model) ? 'y' : 'x') : undefined,
  };
}

const isHorizontal = ({ snapshot }: ChartModel) => snapshot.chartType === 'HorizontalBar';

function option(model: ChartModel, drawn: ChartSeries[], theme: ChartTheme, size: Size): ChartOption {
  const { snapshot, labels } = model;
  const horizontal = isHorizontal(model);
  // The first measure's axis comes first, since the goal belongs to it.
  const sides = [...new Set(drawn.map(({ measure }) => measure.axis))];
  const positions = horizontal
    ? ({ Left: 'bottom', Right: 'top' } as const)
    : ({ Left: 'left', Right: 'right' } as const);
  const hasNegatives = drawn.some((one) => one.values.some((value) => Number(value) < 0));
  const values = sides.map((side, index) => ({
    ...valueAxis(
      model,
      drawn.filter(({ measure }) => measure.axis === side),
      theme,
      horizontal ? 3 : 4,
    ),
    position: positions[side],
    // The label of a negative value needs room before the buckets' names begin.
    ...(snapshot.labels && hasNegatives && { boundaryGap: [horizontal ? '22%' : '12%', 0] }),
    ...(index > 0 && { alignTicks: true, splitLine: { show: false } }),
  }));
  const categories = {
    ...categoryAxis(
      labels,
      theme,
      { ...size, width: size.width - (sides.length - 1) * 40 },
      { vertical: horizontal, ordered: hasOrderedKeys(snapshot) },
    ),
    boundaryGap: snapshot.labels || labels.length === 1 || drawn.some(({ shape }) => shape === 'Bar'),
  };
  // Earlier bars stand before the bars that they are compared with.
  const place = (series: ChartSeries) =>
    snapshot.measures.indexOf(series.measure) * 2 - Number(series.role === 'previous');
  const series = drawn
    .toSorted((one, other) => place(one) - place(other))
    .map((one) => ({
      ...(one.shape === 'Bar' ? bars(model, one, theme) : line(model, one, theme)),
      [horizontal ? 'xAxisIndex' : 'yAxisIndex']: sides.indexOf(one.measure.axis),
      stack: stackOf(model, one),
      ...valueLabels(model, one, theme),
      data: data(model, one, theme),
    }));
  const labelRoom = snapshot.labels
    ? model.main.values.reduce<number>(
        (most, value) => Math.max(most, textWidth(model.main.formatShort(value))),
        0,
      )
    : 0;
  return {
    grid: { ...GRID, ...(snapshot.labels && (horizontal ? { right: labelRoom + 8 } : { top: 20 })) },
    xAxis: horizontal ? values : categories,
    yAxis: horizontal ? categories : values,
    series: [...series, ...goalLine(model, theme, horizontal ? 'x' : 'y'), noteMarkers(model, theme)],
  } as ChartOption;
}

/** With series, their parts are stacked. Without, the measures that are drawn alike on one axis are. */
function stackOf({ snapshot, split, series }: ChartModel, one: ChartSeries): string | undefined {
  if (!snapshot.stacked) return undefined;
  if (split.length > 0) return one.role === 'split' ? 'parts' : undefined;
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
      ...aimedAt(model, { bucket, series: series.splitIndex }),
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
  if (!model.snapshot.labels || series.role === 'previous') return {};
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

function line(model: ChartModel, series: ChartSeries, theme: ChartTheme): LineSeriesOption {
  const { snapshot } = model;
  const values = series.values.map((value) => plotted(value, snapshot.logScale));
  const isPrevious = series.role === 'previous';
  // A value between two gaps has no line, so it would be invisible without its mark.
  const hasLoneValue = values.some(
    (value, at) => value !== null && values[at - 1] == null && values[at + 1] == null,
  );
  const marksPoints = !isPrevious && (values.length <= MAX_MARKED_POINTS || snapshot.labels);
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
