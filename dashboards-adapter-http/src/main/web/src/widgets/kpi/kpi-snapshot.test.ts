import { expect, it } from 'vitest';
import { comparedPeriod } from './kpi-snapshot';

it.each([
  ['2026-02-10T23:00:00Z', /^1\s?–\s?10 Feb 2026$/],
  ['2026-02-10T11:30:00Z', /^1 Feb 2026, 00:00\s–\s10 Feb 2026, 12:30$/],
])('names the compared period that ends at %s', (to, words) => {
  expect(
    comparedPeriod({ from: '2026-01-31T23:00:00Z', to }, { locale: 'en-GB', timeZone: 'Europe/Berlin' }),
  ).toMatch(words);
});
