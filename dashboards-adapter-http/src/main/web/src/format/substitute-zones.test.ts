import { expect, it } from 'vitest';
import { toLocalTime } from './local-time';
import { substituteZones } from './substitute-zones';

it('prefers a zone whose clocks change on the same days to the current offset', () => {
  const [best = '', ...rest] = substituteZones('Europe/Vienna', Date.parse('2026-01-15T00:00:00Z'));
  expect(best).not.toBe('Europe/Vienna');
  expect(['2026-01-15', '2026-07-15'].map((day) => toLocalTime(new Date(day), best))).toEqual([
    '2026-01-15T01:00',
    '2026-07-15T02:00',
  ]);
  expect(rest.slice(-2)).toEqual(['+01:00', 'UTC']);
});
