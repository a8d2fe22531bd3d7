import { expect, it } from 'vitest';
import { chartFilters } from './chart-filters';

const chartOf = (key: string | null) => ({
  groupBy: 'At',
  seriesBy: 'Channel',
  buckets: [{ key, value: 1 }],
  series: [{ key: null, values: [1] }],
});

it.each([
  ['text', null, 'a,b', { 'At.eq': 'a,b' }],
  ['text', null, '(null)', { 'At.eq': '(null)' }],
  ['text', null, '', { 'At.eq': '' }],
  ['number', null, '9007199254740993', { 'At.eq': '9007199254740993' }],
  ['date', 'Month', null, { 'At.isNull': 'true' }],
  ['date', 'Day', '2024-02-29', { 'At.eq': '2024-02-29' }],
  ['date', 'Quarter', '2024-01-01', { 'At.between': '2024-01-01,2024-03-31' }],
  [
    'timestamp',
    'Day',
    '2026-03-29',
    { 'At.gte': '2026-03-28T23:00:00.000Z', 'At.lt': '2026-03-29T22:00:00.000Z' },
  ],
  [
    'timestamp',
    'Hour',
    '2026-10-25T02:00:00+01:00',
    { 'At.gte': '2026-10-25T01:00:00.000Z', 'At.lt': '2026-10-25T02:00:00.000Z' },
  ],
] as const)('filters a %s by %s at %s', (groupByType, timeBucket, key, filters) => {
  expect(chartFilters({ ...chartOf(key), groupByType, timeBucket }, 0, undefined, 'Europe/Berlin')).toEqual(
    filters,
  );
});

it('adds the series that was clicked', () => {
  expect(chartFilters({ ...chartOf('x'), groupByType: 'text', timeBucket: null }, 0, 0, 'UTC')).toEqual({
    'At.eq': 'x',
    'Channel.isNull': 'true',
  });
});
