import { expect, it } from 'vitest';
import { CrossFilter } from '../../filters/cross-filter';
import { chartFilters } from './chart-filters';
import { chartModel, emptinessOf } from './chart-model';
import type { ChartMeasure, ChartSnapshot, TimeBucket } from './chart-snapshot';
import { tooltipAt } from './chart-tooltip';
import { heading, measure, modelOf, series, SETTINGS, snapshotOf } from './sample-charts';

const pieOf = (more: Partial<ChartSnapshot> = {}, figures: Partial<ChartMeasure> = {}) =>
  modelOf(['Red', 'Other'], [measure('Points', [0.14, 0.07], { total: 0.7, other: 0.49, ...figures })], {
    chartType: 'Pie',
    ...more,
  });

const names = ({ labels }: ReturnType<typeof modelOf>) => labels.map(({ full }) => full);
const byMonth = heading('Day', 'date', { timeBucket: 'Month' });

it('gives shares of the total, and the rest as Other, which filters nothing', () => {
  const model = pieOf();
  expect(names(model)).toEqual(['Red', '“Other”', 'Other']);
  expect(model.shares?.texts).toEqual(['20%', '10%', '70%']);
  const pickable = { buckets: true, series: true };
  expect(chartFilters({ ...model, pickable }, { bucket: model.otherIndex }, 'UTC')).toEqual({});
});

it('gives no shares of averages', () => {
  expect(pieOf({ aggregation: 'Avg' })).toMatchObject({
    shares: undefined,
    remarks: [expect.stringContaining('do not add up')],
    footnotes: ['Other (not drawn): 0.49'],
  });
});

it.each(['CountDistinct', null] as const)(
  'gives shares of %s only if its parts make the total',
  (aggregation) => {
    expect(pieOf({ aggregation }).shares?.texts).toEqual(['20%', '10%', '70%']);
    expect(pieOf({ aggregation }, { total: 0.6 }).shares).toBeUndefined();
  },
);

it('does not divide a share again', () => {
  const model = pieOf({}, { show: 'ShareOfTotal', valueKind: 'Percentage', total: 1, other: 0.79 });
  expect(model.shares).toBeUndefined();
  expect(model.remarks).toEqual([]);
  expect([0, 1, 2].map(model.main.textAt)).toEqual(['14%', '7%', '79%']);
});

it('draws Other as a bar, but not on a line', () => {
  expect(pieOf({ chartType: 'Bar' }).main.values).toEqual([0.14, 0.07, 0.49]);
  expect(pieOf({ chartType: 'Line' })).toMatchObject({
    otherIndex: undefined,
    footnotes: ['Other (not drawn): 0.49'],
  });
});

it('shows no Other of a change, since the server sends its plain value', () => {
  expect(pieOf({ chartType: 'Bar' }, { show: 'Change' })).toMatchObject({
    otherIndex: undefined,
    footnotes: [],
  });
});

it.each<[Partial<ChartMeasure>, string]>([
  [{ values: [5, -1] }, 'negative'],
  [{ other: -1 }, 'negative'],
  [{ values: [0, 0], other: null, total: 0 }, 'zero'],
])('says why %j is no pie', (figures, reason) => {
  expect(pieOf({}, figures).obstacle).toContain(reason);
});

it('orders slices by size, unless the config sorts them', () => {
  const of = (sorted: boolean) =>
    modelOf(['a', 'b', 'c'], [measure('Points', [1, 3, 2])], { chartType: 'Pie', sorted });
  expect(names(of(false))).toEqual(['b', 'c', 'a']);
  expect(names(of(true))).toEqual(['a', 'b', 'c']);
});

it('puts the largest days in time order, with their series', () => {
  const { labels, split } = modelOf([null, '2026-03-09', '2026-03-01'], [measure('Points', [9, 5, 2])], {
    bucketHeader: heading('Day', 'date', { timeBucket: 'Day' }),
    series: [series('', [9, 5, 2])],
  });
  expect(labels.map(({ short }) => short)).toEqual(['1 Mar', '9 Mar', '(none)']);
  expect(split).toMatchObject([{ label: '(empty text)', values: [2, 5, 9] }]);
});

it('names the parts of dates, in their own order, and does not offer to filter by them', () => {
  const bucketHeader = heading('Day', 'date', { datePart: 'MonthOfYear' });
  const crossFilter = new CrossFilter([{ name: 'Day', label: 'Day', type: 'date' }], () => undefined);
  const of = (snapshot: ChartSnapshot) => chartModel(snapshot, [], { settings: SETTINGS, crossFilter });
  const model = of(snapshotOf([11, 3], [measure('Points', [9, 5])], { bucketHeader }));
  expect(names(model)).toEqual(['March', 'November']);
  expect(model.pickable.buckets).toBe(false);
  expect(of(snapshotOf([], [measure('Points', [])], { bucketHeader: byMonth })).pickable.buckets).toBe(true);
});

it('keeps earlier values with their buckets, and names the earlier bucket', () => {
  const model = modelOf(['2026-02-01', '2026-01-01'], [measure('Points', [9, 5], { previous: [8, 4] })], {
    bucketHeader: byMonth,
    comparison: { kind: 'PreviousYear', from: null, to: null, keys: ['2025-02-01', '2025-01-01'] },
  });
  expect(tooltipAt(model, { bucket: 0 })).toMatchObject({
    heading: 'Jan 2026',
    lines: [
      { label: 'Points', figure: '5' },
      { label: 'Points, last year (Jan 2025)', figure: '4' },
    ],
  });
});

it('splits only the first measure, and formats each measure its own way', () => {
  const model = modelOf(
    ['a'],
    [
      measure('Points', [3]),
      measure('Rate', [0.5], { valueKind: 'Percentage', chartType: 'Line', approximate: true }),
    ],
    { series: [series('Web', [2]), series(null, [1], true)] },
  );
  expect(model.series.map((one) => [one.label, one.shape, one.drawn, one.textAt(0)])).toEqual([
    ['Web', 'Bar', true, '2'],
    ['Other', 'Bar', true, '1'],
    ['Points overall', 'Bar', false, '3'],
    ['Rate', 'Line', true, '≈50%'],
  ]);
  expect(model.split[1]?.color.base).toBe('--dash-gray');
  expect(model.footnotes).toEqual(['≈ Estimated by the data source: Rate']);
});

it('says that a stack of distinct counts is not their total', () => {
  const of = (total: number) =>
    modelOf(['a'], [measure('Customers', [total])], {
      aggregation: 'CountDistinct',
      stacked: true,
      series: [series('Web', [2]), series('Shop', [2])],
    }).remarks;
  expect(of(3)).toEqual([expect.stringContaining('not the total')]);
  expect(of(4)).toEqual([]);
});

it('counts what a logarithmic scale cannot show', () => {
  expect(
    modelOf(['a', 'b', 'c', 'd'], [measure('Points', [5, 0, -1, null])], { logScale: true }).remarks,
  ).toEqual(['2 values are zero or negative, and cannot be drawn on a logarithmic scale.']);
});

it('makes the steps of a funnel from its measures, in their order', () => {
  const model = modelOf([null], [measure('Seen', [200]), measure('Tried', [0]), measure('Paid', [10])], {
    chartType: 'Funnel',
    bucketHeader: null,
  });
  expect(names(model)).toEqual(['Seen', 'Tried', 'Paid']);
  expect(model.shares?.texts).toEqual([undefined, '0%', undefined]);
});

it('knows an empty chart from one of zeros', () => {
  expect(emptinessOf(snapshotOf([], [measure('Points', [])]))).toBe('noRows');
  expect(emptinessOf(snapshotOf(['a'], [measure('Points', [0])]))).toBeUndefined();
  const filled = (previous: number[] | null) =>
    emptinessOf(
      snapshotOf(['2026-01-01'], [measure('Points', [0], { previous })], { bucketHeader: byMonth }),
    );
  expect([filled(null), filled([3])]).toEqual(['noRowsOrZeros', undefined]);
});

it.each<[TimeBucket, string[], boolean]>([
  ['Day', ['1970-01-01', '2026-03-01', '2026-03-02'], true],
  ['Day', ['2026-03-30', '2026-03-28', '2026-03-29', 'infinity'], false],
  ['Month', ['2026-01-01', '2026-02-01', '2026-03-01'], false],
  ['Month', ['2026-01-01', '2026-03-01'], true],
  ['Hour', ['2026-10-25T02:00:00+02:00', '2026-10-25T02:00:00+01:00'], false],
  ['Hour', ['2026-10-25T02:00:00+02:00', '2026-10-25T03:00:00+01:00'], true],
])('tells whether an axis by %s of %j skips periods', (timeBucket, keys, skips) => {
  const { remarks } = modelOf(
    keys,
    [
      measure(
        'Points',
        keys.map(() => 1),
      ),
    ],
    {
      chartType: 'Line',
      bucketHeader: heading('At', 'timestamp', { timeBucket }),
    },
  );
  expect(remarks).toEqual(skips ? ['The time axis skips periods and is not to scale.'] : []);
});
