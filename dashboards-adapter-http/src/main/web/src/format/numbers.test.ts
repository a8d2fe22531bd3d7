import { expect, it } from 'vitest';
import { formatAmount, formatCompact, formatDuration, formatPercentage } from './numbers';

it('writes money as the locale and the currency want it', () => {
  expect(formatAmount(1265793.0395, 'en-US', 'USD')).toBe('$1,265,793.04');
  expect(formatAmount(1234.5, 'de', 'EUR')).toBe('1.234,50\u00a0€');
  expect(formatAmount(1234.5, 'en-US', 'JPY')).toBe('¥1,235');
});

it('falls back to a plain number when the currency is malformed', () => {
  expect(formatAmount(12.5, 'en', 'dollars')).toBe('12.5');
});

it('does not round a small amount to zero', () => {
  expect(formatAmount(0.0004567, 'en')).toBe('0.000457');
});

it.each([null, undefined, NaN, Infinity])('shows %s as a dash', (value) => {
  expect(formatAmount(value, 'en')).toBe('—');
});

it('shortens amounts for axes', () => {
  expect(formatCompact(1_250_000, 'en-US', 'USD')).toBe('$1.25M');
});

it('reads a percentage as a ratio', () => {
  expect(formatPercentage(0.2549, 'en')).toBe('25.5%');
});

it.each([
  [0, '0 sec'],
  [0.25, '250 ms'],
  [42.5, '42.5 sec'],
  [3599.7, '1 hr'],
  [7530, '2 hr 5 min'],
  [-90, '-1 min 30 sec'],
  [183_600, '2 days 3 hr'],
])('writes %d seconds as %s', (seconds, words) => {
  expect(formatDuration(seconds, 'en-US')).toBe(words);
});
