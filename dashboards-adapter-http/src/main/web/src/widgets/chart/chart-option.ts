import type { Decimal } from '../../api/exact-json';
import { keepingLanguage } from '../../language/messages';
import type { ChartModel } from './chart-model';
import type { ChartTheme } from './chart-theme';
import { tooltipContent } from './chart-tooltip';
import type { BarSeriesOption, ChartOption, LineSeriesOption } from './echarts';
import { noteMarkers } from './note-markers';

const MAX_MARKED_POINTS = 16;
const MAX_LABELLED_BARS = 12;

/**
 * Labels come from data, so they reach ECharts only as results of formatter functions, never as templates,
 * and no `rich` styles are declared that would make it read markup in them.
 */
export function chartOption(model: ChartModel, theme: ChartTheme, width: number): ChartOption {
  const tooltipAt = keepingLanguage((bucket: number) => tooltipContent(model, bucket));
  return {
    animation: false,
    color: theme.series,
    textStyle: { fontFamily: theme.font },
    tooltip: {
      trigger: model.round ? 'item' : 'axis',
      confine: true,
      backgroundColor: theme.surface,
      borderColor: theme.border,
      extraCssText: 'border-radius: 8px; box-shadow: var(--dash-shadow-raised)',
      axisPointer: {
        type: isBars(model) ? 'shadow' : 'line',
        shadowStyle: { color: theme.muted, opacity: 0.08 },
      },
      formatter: (pointed) => tooltipAt([pointed].flat()[0]?.dataIndex ?? 0),
    },
    ...(model.round ? pie(model, theme) : plot(model, theme, width)),
  };
}

const isBars = ({ snapshot }: ChartModel) =>
  snapshot.chartType === 'Bar' || snapshot.chartType === 'HorizontalBar';

const cursor = ({ pickable }: ChartModel) => (pickable ? 'pointer' : 'default');

/** A double is exact enough to draw. Other is grey, and does not invite a click. */
function dataItem({ otherIndex }: ChartModel, theme: ChartTheme, value: Decimal | null, index: number) {
  return {
    value: value === null ? undefined : Number(value),
    ...(index === otherIndex && { itemStyle: { color: theme.muted }, cursor: 'default' }),
  };
}

function pie(model: ChartModel, theme: ChartTheme): ChartOption {
  const { snapshot } = model;
  return {
    series: {
      type: 'pie',
      cursor: cursor(model),
      radius: [snapshot.chartType === 'Donut' ? '60%' : 0, '92%'],
      label: { show: false },
      stillShowZeroSum: false,
      emphasis: { scaleSize: 3 },
      itemStyle: {
        borderColor: theme.surface,
        borderWidth: snapshot.buckets.length > 50 ? 0 : 2,
        borderRadius: 3,
      },
      // Names keep each slice on the colour of its legend entry.
      data: model.series[0]?.values.map((value, index) => ({
        name: String(index),
        ...dataItem(model, theme, value ?? 0, index),
      })),
    },
  };
}

function plot(model: ChartModel, theme: ChartTheme, width: number): ChartOption {
  const { chartType, timeBucket, aggregation } = model.snapshot;
  const horizontal = chartType === 'HorizontalBar';
  const count = model.labels.length;
  const text = { color: theme.muted, fontSize: 11, hideOverlap: true };
  // A name cannot be guessed from its neighbours, so a few bars keep all of theirs, slanted if need be.
  const namesAll = chartType === 'Bar' && !timeBucket && count <= MAX_LABELLED_BARS;
  const room = (width - 60) / count;
  const slanted = namesAll && model.labels.some(({ short }) => short.length * 6.5 > room);
  const categories = {
    type: 'category' as const,
    data: model.labels.map((_, index) => String(index)),
    inverse: horizontal,
    boundaryGap: isBars(model),
    axisTick: { show: false },
    axisLine: { lineStyle: { color: theme.border } },
    axisLabel: {
      ...text,
      formatter: (index: string) => model.labels[Number(index)]?.short ?? '',
      overflow: 'truncate' as const,
      width: horizontal ? Math.min(200, width * 0.35) : slanted ? 90 : 140,
      ...(namesAll && { interval: 0, hideOverlap: false, rotate: slanted ? 35 : 0 }),
      ...(timeBucket && !horizontal && { padding: [0, 8] }),
    },
  };
  const values = {
    type: 'value' as const,
    splitNumber: horizontal ? 3 : 4,
    minInterval: aggregation === 'Count' ? 1 : undefined,
    splitLine: { lineStyle: { color: theme.border } },
    axisLabel: { ...text, formatter: model.formatShort },
  };
  return {
    grid: {
      top: 10,
      right: 4,
      bottom: 4,
      left: 2,
      outerBoundsMode: 'same',
      outerBoundsContain: 'axisLabel',
    },
    xAxis: horizontal ? values : categories,
    yAxis: horizontal ? categories : values,
    series: [
      ...model.series.map(({ values: data }) => ({
        ...(isBars(model) ? bars(model) : line(model, data)),
        stack: model.snapshot.stacked ? 'all' : undefined,
        cursor: cursor(model),
        data: data.map((value, index) =>
          index === model.otherIndex
            ? dataItem(model, theme, value, index)
            : value === null
              ? null
              : Number(value),
        ),
      })),
      noteMarkers(model, theme),
    ],
  };
}

function bars({ snapshot, split }: ChartModel): BarSeriesOption {
  const tip = snapshot.chartType === 'HorizontalBar' ? [0, 4, 4, 0] : [4, 4, 0, 0];
  return {
    type: 'bar',
    barMaxWidth: snapshot.chartType === 'HorizontalBar' ? 28 : 48,
    barGap: '12%',
    itemStyle: { borderRadius: split && snapshot.stacked ? 0 : tip },
  };
}

function line({ snapshot, split }: ChartModel, values: (Decimal | null)[]): LineSeriesOption {
  // A value between two gaps has no line, so it would be invisible without its mark.
  const hasLoneValue = values.some(
    (value, at) => value !== null && values[at - 1] == null && values[at + 1] == null,
  );
  return {
    type: 'line',
    symbol: 'circle',
    symbolSize: 6,
    showSymbol: values.length <= MAX_MARKED_POINTS || hasLoneValue,
    showAllSymbol: true,
    lineStyle: { width: 2 },
    areaStyle:
      snapshot.chartType === 'Area' ? { opacity: split && snapshot.stacked ? 0.4 : 0.14 } : undefined,
  };
}
