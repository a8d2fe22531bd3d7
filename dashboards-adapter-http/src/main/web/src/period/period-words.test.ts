import { expect, it } from 'vitest';
import { describePeriod } from './period-words';

it.each([
  ['last_12m', 'Last 12 months'],
  ['previous_1m', 'Last month'],
  ['previous_3q', 'Previous 3 quarters'],
  ['last_1y', 'This year'],
  ['next_30d', 'Next 30 days'],
  ['YTD', 'Year to date'],
  ['all', 'All time'],
  ['2026-01-01..2026-03-31', 'Jan 1 – Mar 31, 2026'],
  ['soon', 'soon'],
])('describes %s as %s', (token, words) => {
  expect(describePeriod(token, 'en-US').replace(/\s/g, ' ')).toBe(words);
});
