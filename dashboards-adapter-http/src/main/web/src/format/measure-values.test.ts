import { expect, it } from 'vitest';
import { formatMeasure, unroundedMeasure, type MeasureStyle } from './measure-values';

const settings = { locale: 'en-US', timeZone: 'UTC' };
const number: MeasureStyle = { valueKind: 'Number', currency: null };
const dollars: MeasureStyle = { valueKind: 'Currency', currency: 'USD' };
const ratio: MeasureStyle = { valueKind: 'Percentage', currency: null };

it.each<[string | number | null, MeasureStyle, string]>([
  [null, { ...number, format: { suffix: ' kg' } }, '—'],
  ['9007199254740993', number, '9,007,199,254,740,993'],
  [12.3456, number, '12.3456'],
  ['33.333333333333333333', number, '33.33'],
  ['12.000412345678901234', number, '12.00'],
  ['0.99999999999999999999', number, '1.00'],
  ['0.00033333333333333333333', number, '0.000333'],
  ['45.001234567890123456', dollars, '$45.00'],
  ['0.12001234567890123456', ratio, '12.0%'],
  ['0.99996666666666666667', ratio, '99.997%'],
  ['0.99999999999999999999', ratio, '100%'],
  [1234.5, { ...dollars, format: { decimals: 0 } }, '$1,235'],
  [2, { ...number, format: { decimals: 2 } }, '2.00'],
  [0.004, { ...number, format: { decimals: 0 } }, '0.004'],
  [0.7, { ...number, format: { decimals: 0 } }, '1'],
  [0.9996, { ...ratio, format: { decimals: 0 } }, '99.96%'],
  [1_254_000, { ...dollars, format: { compact: true } }, '$1.25M'],
  [1_254_000, { ...number, format: { compact: true, decimals: 1 } }, '1.3M'],
  [12.5, { ...dollars, format: { compact: true } }, '$12.50'],
  [-5, { ...number, format: { prefix: '₿', suffix: ' net' } }, '-₿5 net'],
  [120, { ...number, approximate: true }, '≈120'],
  [7500, { valueKind: 'Duration', currency: null }, '2 hr 5 min'],
])('writes %s with %j as %s', (value, measure, text) => {
  expect(formatMeasure(value, measure, settings)).toBe(text);
});

it('does not round thousands that the locale cannot shorten', () => {
  expect(formatMeasure(12_345, number, { ...settings, locale: 'de' }, { compact: true })).toBe('12.345');
});

it('offers the digits that a format leaves out', () => {
  expect(unroundedMeasure(1_254_000, { ...dollars, format: { compact: true } }, settings)).toBe(
    '$1,254,000.00',
  );
  expect(unroundedMeasure(12, number, settings)).toBeUndefined();
});
