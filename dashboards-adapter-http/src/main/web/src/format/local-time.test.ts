import { expect, it } from 'vitest';
import { fromLocalTime, toLocalTime } from './local-time';

it.each([
  ['2026-01-15T00:30', '2026-01-14T23:30:00.000Z'],
  ['2026-07-15T00:30', '2026-07-14T22:30:00.000Z'],
])('%s in Vienna is %s', (local, instant) => {
  expect(fromLocalTime(local, 'Europe/Vienna').toISOString()).toBe(instant);
  expect(toLocalTime(new Date(instant), 'Europe/Vienna')).toBe(local);
});
