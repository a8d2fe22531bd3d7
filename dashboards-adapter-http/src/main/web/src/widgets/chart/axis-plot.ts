import { t } from '../../language/messages';
import { categoryAxis, GRID, valueAxis } from './axes';
import { isHorizontal, seriesOption, stackTotals } from './axis-series';
import { swatchOf } from './chart-legend';
import type { ChartModel } from './chart-model';
import type { ChartSeries } from './chart-series';
import { hasOrderedKeys } from './chart-snapshot';
import type { ChartTheme } from './chart-theme';
import type { ChartOption } from './echarts';
import { goalLegend, goalLine } from './goal-line';
import { noteMarkers } from './note-markers';
import type { Plot, Size } from './plot';
import { textFit } from './text-fit';

/** In pixels for each bucket. With less, labels would bury the drawing. */
const MIN_LABELLED_ROOM = 6;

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

function option(model: ChartModel, drawn: ChartSeries[], theme: ChartTheme, size: Size): ChartOption {
  const { snapshot, labels } = model;
  const horizontal = isHorizontal(model);
  // The first measure's axis comes first, since the goal belongs to it.
  const sides = [...new Set(drawn.map(({ measure }) => measure.axis))];
  const positions = horizontal
    ? ({ Left: 'bottom', Right: 'top' } as const)
    : ({ Left: 'left', Right: 'right' } as const);
  const labelled =
    snapshot.labels && (horizontal ? size.height : size.width / 2) / labels.length >= MIN_LABELLED_ROOM;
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
    ...(labelled && hasNegatives && { boundaryGap: [horizontal ? '22%' : '12%', 0] }),
    ...(index > 0 && { alignTicks: true, splitLine: { show: false } }),
  }));
  const categories = {
    ...categoryAxis(
      labels,
      theme,
      { ...size, width: size.width - (sides.length - 1) * 40 },
      { vertical: horizontal, ordered: hasOrderedKeys(snapshot) },
    ),
    boundaryGap:
      snapshot.labels ||
      !hasOrderedKeys(snapshot) ||
      labels.length === 1 ||
      drawn.some(({ shape }) => shape === 'Bar'),
  };
  // Earlier bars stand before the bars that they are compared with.
  const place = (series: ChartSeries) =>
    snapshot.measures.indexOf(series.measure) * 2 - Number(series.role === 'previous');
  const series = drawn
    .toSorted((one, other) => place(one) - place(other))
    .map((one) => ({
      ...seriesOption(model, one, theme, labelled),
      [horizontal ? 'xAxisIndex' : 'yAxisIndex']: sides.indexOf(one.measure.axis),
    }));
  const labelRoom = () => textFit(theme).widest(model.main.values.map(model.main.formatShort)) + 8;
  return {
    grid: { ...GRID, ...(labelled && (horizontal ? { right: labelRoom() } : { top: 20 })) },
    xAxis: horizontal ? values : categories,
    yAxis: horizontal ? categories : values,
    series: [
      ...series,
      ...(labelled && !hasNegatives ? stackTotals(model, theme) : []),
      ...goalLine(model, theme, horizontal ? 'x' : 'y'),
      noteMarkers(model, theme),
    ],
  } as ChartOption;
}
