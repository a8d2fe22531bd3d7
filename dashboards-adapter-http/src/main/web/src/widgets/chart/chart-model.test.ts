import { expect, it } from 'vitest';
import { chartFilters } from './chart-filters';
import { chartModel } from './chart-model';
import type { ChartSnapshot, TimeBucket } from './chart-snapshot';

const bucketsOf = (values: Record<string, number>) =>
  Object.entries(values).map(([key, value]) => ({ key, value }));

const modelOf = (more: Partial<ChartSnapshot>) =>
  chartModel(
    {
      chartType: 'Pie',
      groupBy: 'Team',
      seriesBy: null,
      groupByType: 'text',
      groupByLabel: 'Team',
      aggregation: 'Sum',
      field: 'Points',
      fieldLabel: 'Points',
      truncated: false,
      timeBucket: null,
      stacked: false,
      currency: null,
      buckets: bucketsOf({ Red: 0.14, Other: 0.07 }),
      series: [],
      total: 0.7,
      other: 0.49,
      ...more,
    },
    [],
    { settings: { locale: 'en-GB', timeZone: 'UTC' } },
  );

it('gives shares of the total, and the rest as Other, which filters nothing', () => {
  const { labels, shares, snapshot, otherIndex = 0 } = modelOf({});
  expect(labels.map(({ full }) => full)).toEqual(['Red', '“Other”', 'Other']);
  expect(shares).toEqual(['20%', '10%', '70%']);
  expect(chartFilters(snapshot, otherIndex, undefined, 'UTC')).toEqual({});
});

it('gives no shares of averages', () => {
  expect(modelOf({ aggregation: 'Avg' })).toMatchObject({
    shares: undefined,
    footnote: 'Other (not drawn): 0.49',
  });
});

it('draws Other as a bar, but not on a line', () => {
  expect(modelOf({ chartType: 'Bar' }).series[0]?.values).toEqual([0.14, 0.07, 0.49]);
  expect(modelOf({ chartType: 'Line' })).toMatchObject({
    otherIndex: undefined,
    footnote: 'Other (not drawn): 0.49',
  });
});

it.each<[Partial<ChartSnapshot>, string]>([
  [{ buckets: bucketsOf({ Red: 5, Blue: -1 }) }, 'negative'],
  [{ other: -1 }, 'negative'],
  [{ buckets: bucketsOf({ Red: 0 }), other: null, total: 0 }, 'zero'],
])('says why %j is no pie', (figures, reason) => {
  expect(modelOf(figures).noPieReason).toContain(reason);
});

it('puts the largest days in time order, with their series', () => {
  const { labels, series } = modelOf({
    chartType: 'Bar',
    groupByType: 'date',
    timeBucket: 'Day',
    buckets: [{ key: null, value: 9 }, ...bucketsOf({ '2026-03-09': 5, '2026-03-01': 2 })],
    series: [{ key: '', values: [9, 5, 2] }],
  });
  expect(labels.map(({ short }) => short)).toEqual(['1 Mar', '9 Mar', '(none)']);
  expect(series).toEqual([{ label: '(empty text)', values: [2, 5, 9] }]);
});

it.each<[TimeBucket, string[], boolean]>([
  ['Day', ['1970-01-01', '2026-03-01', '2026-03-02'], true],
  ['Day', ['2026-03-30', '2026-03-28', '2026-03-29', 'infinity'], false],
  ['Month', ['2026-01-01', '2026-02-01', '2026-03-01'], false],
  ['Month', ['2026-01-01', '2026-03-01'], true],
  ['Hour', ['2026-10-25T02:00:00+02:00', '2026-10-25T02:00:00+01:00'], false],
  ['Hour', ['2026-10-25T02:00:00+02:00', '2026-10-25T03:00:00+01:00'], true],
])('tells whether an axis by %s of %j skips periods', (timeBucket, keys, skips) => {
  const buckets = keys.map((key) => ({ key, value: 1 }));
  const { axisWarning } = modelOf({ chartType: 'Line', groupByType: 'timestamp', timeBucket, buckets });
  expect(axisWarning).toBe(skips ? 'The time axis skips periods and is not to scale.' : undefined);
});
