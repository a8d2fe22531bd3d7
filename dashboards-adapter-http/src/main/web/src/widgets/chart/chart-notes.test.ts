import { expect, it } from 'vitest';
import { chartNotes, bucketRangesOf } from './chart-notes';
import type { TimeBucket } from './chart-snapshot';

const DAYS = ['2026-03-28', '2026-03-29', '2026-03-30', null];

function touched(timeBucket: TimeBucket | null, keys: (string | null)[], start: string, end = start) {
  return chartNotes(
    { timeBucket, buckets: keys.map((key) => ({ key, value: 1 })) },
    [{ id: 1, time: Date.parse(start), timeEnd: Date.parse(end), text: 'Launch', tags: [] }],
    { locale: 'en-GB', timeZone: 'Europe/Vienna' },
  ).map(({ buckets }) => buckets);
}

it.each([
  ['2026-03-28T22:59:59Z', 0],
  ['2026-03-28T23:00:00Z', 1],
  ['2026-03-29T22:00:00Z', 2],
])('puts the point %s on day %i, as the clocks go forward', (time, day) => {
  expect(touched('Day', DAYS, time)).toEqual([[day]]);
});

it('cuts a range to the chart, and leaves out the day at whose start it ends', () => {
  expect(touched('Day', DAYS, '2026-01-01T00:00:00Z', '2026-03-29T22:00:00Z')).toEqual([[0, 1]]);
});

it('tells the two hours of the same name apart', () => {
  const hours = ['2026-10-25T02:00:00+02:00', '2026-10-25T02:00:00+01:00'];
  expect(touched('Hour', hours, '2026-10-25T01:30:00Z')).toEqual([[1]]);
});

it('knows how long a quarter is', () => {
  expect(touched('Quarter', ['2026-01-01', '2026-04-01'], '2026-03-31T12:00:00Z')).toEqual([[0]]);
});

it('has no note outside the buckets, or on a chart without a time axis', () => {
  expect(touched('Day', DAYS, '2026-03-30T22:00:00Z')).toEqual([]);
  expect(touched(null, DAYS, '2026-03-29T12:00:00Z')).toEqual([]);
});

it('splits a note whose buckets are not neighbours', () => {
  expect(bucketRangesOf({ text: '', when: '', buckets: [0, 1, 3] })).toEqual([
    { first: 0, last: 1 },
    { first: 3, last: 3 },
  ]);
});
