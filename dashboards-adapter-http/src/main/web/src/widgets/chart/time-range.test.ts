import { expect, it } from 'vitest';
import { CrossFilter } from '../../filters/cross-filter';
import type { TimeBucket } from './chart-snapshot';
import { heading, measure, snapshotOf } from './sample-charts';
import { rangeChoice } from './time-range';

/** What selecting the buckets from the second back to the first does. */
function outcome(timeBucket: TimeBucket, keys: string[], periodField: string | undefined, canFilter = true) {
  let result: unknown;
  const bucketHeader = heading('At', 'timestamp', { timeBucket });
  const snapshot = snapshotOf(
    keys,
    [
      measure(
        'Points',
        keys.map(() => 1),
      ),
    ],
    { bucketHeader },
  );
  rangeChoice(
    { snapshot, pickable: { buckets: canFilter, series: false } },
    {
      settings: { locale: 'en', timeZone: 'Europe/Berlin' },
      periodField,
      setPeriod: (days) => (result = days),
      crossFilter: new CrossFilter(
        [{ name: 'At', label: 'At', type: 'timestamp' }],
        (filters) => (result = filters),
      ),
    },
  )?.(1, 0);
  return result;
}

it('sets the period only where that narrows the axis', () => {
  const months = ['2026-02-01', '2026-03-01'];
  expect(outcome('Month', months, 'at')).toEqual({ first: '2026-02-01', last: '2026-03-31' });
  expect(outcome('Month', months, 'Paid')).toEqual({
    'At.gte': '2026-01-31T23:00:00.000Z',
    'At.lt': '2026-03-31T22:00:00.000Z',
  });
  expect(outcome('Month', months, undefined, false)).toBeUndefined();
});

it('filters hours, or takes their days where it cannot filter', () => {
  const hours = ['2026-10-25T02:00:00+02:00', '2026-10-25T02:00:00+01:00'];
  expect(outcome('Hour', hours, 'At')).toEqual({
    'At.gte': '2026-10-25T00:00:00.000Z',
    'At.lt': '2026-10-25T02:00:00.000Z',
  });
  expect(outcome('Hour', hours, 'At', false)).toEqual({ first: '2026-10-25', last: '2026-10-25' });
});

it('has no range on an axis that is sorted by a measure', () => {
  expect(outcome('Day', ['2026-01-02', '2026-01-03', '2026-01-01'], 'At')).toBeUndefined();
});
