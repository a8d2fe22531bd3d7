import { expect, it } from 'vitest';
import {
  formatAmount,
  formatCompact,
  formatDuration,
  formatPercentage,
  formatShare,
  unroundedAmount,
} from './numbers';

it('writes money as the locale and the currency want it', () => {
  expect(formatAmount(1265793.0395, 'en-US', 'USD')).toBe('$1,265,793.04');
  expect(formatAmount(1234.5, 'de', 'EUR')).toBe('1.234,50\u00a0€');
  expect(formatAmount(1234.5, 'en-US', 'JPY')).toBe('¥1,235');
});

it('falls back to a plain number when the currency is malformed', () => {
  expect(formatAmount(12.5, 'en', 'dollars')).toBe('12.5');
});

it('does not round a small amount to zero', () => {
  expect(formatAmount(0.0004566666666666667, 'en')).toBe('0.000457');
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
  [59.99, '59.99 sec'],
  [0.00001, '0.01 ms'],
  [42.5, '42.5 sec'],
  [3599.7, '1 hr'],
  [7530, '2 hr 5 min'],
  [-90, '-1 min 30 sec'],
  [183_600, '2 days 3 hr'],
])('writes %d seconds as %s', (seconds, words) => {
  expect(formatDuration(seconds, 'en-US')).toBe(words);
});

it.each<[number | string, string | null, string]>([
  [0.9996, null, '0.9996'],
  [48.208174, null, '48.208174'],
  ['9007199254740993', null, '9,007,199,254,740,993'],
  ['33.33333333333333333', null, '33.33'],
  [4.999666666666667, null, '4.9997'],
  ['1.000000000000000000000007', null, '1.000000000000000000000007'],
  [-1e-7, null, '-0.0000001'],
  [0.0042, 'USD', '$0.0042'],
  [0.5, 'USD', '$0.50'],
  [12, 'USD', '$12.00'],
  [99.999, 'USD', '$99.999'],
  [18.53333333333333, 'USD', '$18.53'],
  ['12345678901234567.89', 'USD', '$12,345,678,901,234,567.89'],
  [0.4, 'JPY', '¥0.4'],
])('writes the amount %s (%s) as %s', (value, currency, text) => {
  expect(formatAmount(value, 'en-US', currency)).toBe(text);
});

it.each([
  [0.9996, '99.96%'],
  [0.0004, '0.04%'],
  [1.0004, '100.04%'],
  [0.15, '15%'],
  [1 / 3, '33.3%'],
  [0, '0%'],
])('writes the ratio %d as %s', (ratio, text) => {
  expect(formatPercentage(ratio, 'en')).toBe(text);
});

it.each([
  [0.06004, '6.0%'],
  [0.0996, '10.0%'],
  [0.15, '15%'],
  [0.9996, '99.96%'],
  [0.0004, '0.04%'],
])('writes the share %d as %s', (ratio, text) => {
  expect(formatShare(ratio, 'en')).toBe(text);
});

it('has every digit of a rounded amount', () => {
  expect([1.459, 1.45].map((value) => unroundedAmount(value, 'en-US', 'USD'))).toEqual(['$1.459', undefined]);
});
