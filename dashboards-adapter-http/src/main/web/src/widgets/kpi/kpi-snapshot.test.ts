import { expect, it } from 'vitest';
import { comparedPeriod, goalState } from './kpi-snapshot';

it.each([
  ['2026-02-10T23:00:00Z', /^1\s?–\s?10 Feb 2026$/],
  ['2026-02-10T11:30:00Z', /^1 Feb 2026, 00:00\s–\s10 Feb 2026, 12:30$/],
])('names the compared period that ends at %s', (to, words) => {
  expect(
    comparedPeriod(
      { from: '2026-01-31T23:00:00Z', to },
      { locale: 'en-GB', timeZone: 'Europe/Berlin' },
      new Date('2027-02-10'),
    ),
  ).toMatch(words);
});

it.each([
  ['2026-02-01T00:00:00Z', /^1\s?–\s?10 Feb$/],
  ['2025-12-30T00:00:00Z', /^30 Dec 2025\s–\s10 Feb 2026$/],
])('leaves the year out of a period from %s only if all of it is in this year', (from, words) => {
  const settings = { locale: 'en-GB', timeZone: 'UTC' };
  expect(comparedPeriod({ from, to: '2026-02-11T00:00:00Z' }, settings, new Date('2026-03-10'))).toMatch(
    words,
  );
});

it.each([
  [100, 100, true, 'reached'],
  ['99.99999999999999999', 100, true, 'open'],
  [-5, -10, true, 'reached'],
  [100, 100, false, 'open'],
  [101, 100, false, 'broken'],
  [null, 0, true, 'open'],
])('%s against a goal of %s, with higher being better %s, is %s', (value, goal, isHigherBetter, state) => {
  expect(goalState({ value, goal: { value: goal, ratio: null }, isHigherBetter })).toBe(state);
});
