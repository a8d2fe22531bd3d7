import { expect, it } from 'vitest';
import { chartLabels } from './chart-labels';
import type { TimeBucket } from './chart-snapshot';
import { heading } from './sample-charts';

const labelsOf = (timeBucket: TimeBucket, ...keys: (string | null)[]) =>
  chartLabels(keys, heading('At', 'timestamp', { timeBucket }), false, {
    locale: 'en-GB',
    timeZone: 'America/New_York',
  });

it.each<[TimeBucket, string | null, string]>([
  ['Hour', '2026-01-01T23:00:00-05:00', '1 Jan 2026, 23:00'],
  ['Day', '2026-01-01', '1 Jan 2026'],
  ['Week', '2026-01-05', 'Week of 5 Jan 2026'],
  ['Month', '2026-01-01', 'Jan 2026'],
  ['Quarter', '2026-10-01', 'Q4 2026'],
  ['Year', '2026-01-01', '2026'],
  ['Month', null, '(none)'],
])('names the %s %s as %s', (bucket, key, name) => {
  expect(labelsOf(bucket, key)[0]?.full).toBe(name);
});

it('puts the year on the axis only when there are several', () => {
  expect(labelsOf('Day', '2026-01-01', '2026-01-02')[0]?.short).toBe('1 Jan');
  expect(labelsOf('Day', '2025-12-31', '2026-01-01')[0]?.short).toBe('31 Dec 2025');
});
