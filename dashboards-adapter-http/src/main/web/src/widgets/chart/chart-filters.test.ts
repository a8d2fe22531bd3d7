import { expect, it } from 'vitest';
import type { FieldValue } from '../../api/field';
import { chartFilters } from './chart-filters';
import type { Heading } from './chart-snapshot';
import { heading, measure, series, snapshotOf } from './sample-charts';

const chartOf = (key: FieldValue, bucketHeader: Heading) => ({
  snapshot: snapshotOf([key], [measure('Points', [2])], {
    bucketHeader,
    series: [series(null, [1]), series(null, [1], true)],
  }),
  pickable: { buckets: true, series: true },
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
] as const)('filters a %s by %s at %s', (type, timeBucket, key, filters) => {
  const chart = chartOf(key, heading('At', type, timeBucket && { timeBucket }));
  expect(chartFilters(chart, { bucket: 0 }, 'Europe/Berlin')).toEqual(filters);
});

it('adds the series that was clicked', () => {
  expect(chartFilters(chartOf('x', heading('At')), { bucket: 0, series: 0 }, 'UTC')).toEqual({
    'At.eq': 'x',
    'Channel.isNull': 'true',
  });
});

it('filters by a series alone, but never by the one for all others', () => {
  const chart = chartOf('x', heading('At'));
  expect(chartFilters(chart, { series: 0 }, 'UTC')).toEqual({ 'Channel.isNull': 'true' });
  expect(chartFilters(chart, { bucket: 0, series: 1 }, 'UTC')).toEqual({});
});

it('filters a bin to its exact range', () => {
  const bins = heading('Size', 'number', { binWidth: 0.1 });
  expect(chartFilters(chartOf(0.2, bins), { bucket: 0 }, 'UTC')).toEqual({
    'Size.gte': '0.2',
    'Size.lt': '0.3',
  });
  expect(chartFilters(chartOf(null, bins), { bucket: 0 }, 'UTC')).toEqual({ 'Size.isNull': 'true' });
});
