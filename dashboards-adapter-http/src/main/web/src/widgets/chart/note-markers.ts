import type { ChartModel } from './chart-model';
import { bucketRangesOf } from './chart-notes';
import type { ChartTheme } from './chart-theme';
import type { LineSeriesOption } from './echarts';

/** A line for a note on one bucket, a band for one on several. Their words are in the tooltip of each bucket. */
export function noteMarkers(
  { notes, snapshot }: ChartModel,
  { annotation: color }: ChartTheme,
): LineSeriesOption {
  const at = (bucket: number) =>
    snapshot.chartType === 'HorizontalBar' ? { yAxis: bucket } : { xAxis: bucket };
  const ranges = notes.flatMap(bucketRangesOf);
  const points = new Set(ranges.filter(({ first, last }) => first === last).map(({ first }) => first));
  return {
    // An empty series of their own: on a bar series a band snaps to the axis ticks, and misses its buckets.
    type: 'line',
    data: [],
    markLine: {
      silent: true,
      symbol: ['none', 'diamond'],
      symbolSize: 9,
      label: { show: false },
      lineStyle: { color, type: 'dashed', width: 1.5 },
      data: [...points].map(at),
    },
    markArea: {
      silent: true,
      itemStyle: { color, opacity: 0.14 },
      data: ranges.filter(({ first, last }) => first < last).map(({ first, last }) => [at(first), at(last)]),
    },
  };
}
