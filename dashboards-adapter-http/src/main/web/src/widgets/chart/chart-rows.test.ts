import { expect, it } from 'vitest';
import { chartModel } from './chart-model';
import { rowsAt } from './chart-rows';
import type { ChartTarget } from './chart-filters';
import type { ChartSnapshot } from './chart-snapshot';
import { heading, measure, series, SETTINGS, snapshotOf } from './sample-charts';

const refsAt = (snapshot: ChartSnapshot, target: ChartTarget) =>
  rowsAt(chartModel(snapshot, [], { settings: SETTINGS, showRows: () => undefined }), target).map(
    ({ ref }) => ref,
  );

it('names a slice by its key, wherever its size has put it, and has no rows for Other', () => {
  const pie = snapshotOf(['a', null], [{ ...measure('Points', [1, 5]), other: 2 }], {
    chartType: 'Pie',
    aggregation: 'Sum',
  });
  expect(refsAt(pie, { bucket: 0 })).toEqual([{ keys: [null], measure: 'Points' }]);
  expect(refsAt(pie, { bucket: 2 })).toEqual([]);
});

it('tells the series of null from the total over all series, and from the series Other', () => {
  const split = snapshotOf(['a'], [measure('Points', [3])], {
    seriesHeader: heading('Channel'),
    series: [series(null, [1]), series(null, [2], true)],
  });
  expect(refsAt(split, { bucket: 0, series: 0 })).toEqual([{ keys: ['a', null], measure: 'Points' }]);
  expect(refsAt(split, { bucket: 0 })).toEqual([{ keys: ['a', null], totalOver: [1], measure: 'Points' }]);
  expect(refsAt(split, { bucket: 0, series: 1 })).toEqual([]);
  expect(refsAt(split, { series: 0 })).toEqual([]);
});

it('offers each measure at a bucket but a running total, and one for its own bar', () => {
  const measures = [
    measure('A', [1]),
    measure('B', [2]),
    { ...measure('C', [3]), show: 'RunningTotal' as const },
  ];
  const chart = snapshotOf(['a'], measures);
  expect(refsAt(chart, { bucket: 0 }).map((ref) => ref.measure)).toEqual(['A', 'B']);
  expect(refsAt(chart, { bucket: 0, measure: 'B' })).toEqual([{ keys: ['a'], measure: 'B' }]);
});

it('takes the step of a funnel without buckets for its measure', () => {
  const funnel = snapshotOf([null], [measure('A', [2]), measure('B', [1])], {
    chartType: 'Funnel',
    bucketHeader: null,
  });
  expect(refsAt(funnel, { bucket: 1 })).toEqual([{ keys: [], measure: 'B' }]);
});
