import { expect, it } from 'vitest';
import { parsePeriod, periodText, type Period } from './period';
import { stepPeriod } from './period-steps';

const NOW = new Date('2024-04-30T10:00:00Z');

const periodOf = (token: string) => parsePeriod(token) as Period;

it.each([
  ['today', 'yesterday'],
  ['mtd', 'previous_1m'],
  ['ytd', 'previous_1y'],
  ['wtd', 'previous_1w'],
  ['previous_1m', '2024-02-01..2024-02-29'],
  ['previous_1q', '2023-10-01..2023-12-31'],
  ['last_12m', '2022-05-01..2023-04-30'],
  ['last_7d', '2024-04-17..2024-04-23'],
  ['last_30d', '2024-03-02..2024-03-31'],
  ['2023-03-01..2023-03-31', '2023-02-01..2023-02-28'],
  ['2023-03-02..2023-03-04', '2023-02-27..2023-03-01'],
])('steps from %s back to %s and forth again', (token, earlier) => {
  const origin = periodOf(token);
  const back = stepPeriod(origin, -1, 'Europe/Vienna', origin, NOW) as Period;
  expect(periodText(back)).toBe(earlier);
  expect(stepPeriod(back, 1, 'Europe/Vienna', origin, NOW)).toEqual(origin);
});

it.each([
  ['all', -1],
  ['last_6h', -1],
  ['0001-01-01..0001-01-31', -1],
  ['9998-01-01..9998-12-31', 1],
] as const)('has no step from %s', (token, direction) => {
  expect(stepPeriod(periodOf(token), direction, 'UTC')).toBeUndefined();
});
