import { expect, it } from 'vitest';
import type { FieldType, FieldValue } from '../api/field';
import { formatFieldValue, formatGroupKey } from './field-values';

const honolulu = { locale: 'en-GB', timeZone: 'Pacific/Honolulu' };

it.each<[string, FieldType, FieldValue, string]>([
  ['orderId', 'number', 10981, '10981'],
  ['invoice_number', 'number', 2026001, '2026001'],
  ['founded', 'number', 1997, '1997'],
  ['paid', 'number', 10981, '10,981'],
  ['latitude', 'number', 31.95376472, '31.95376472'],
  ['share', 'number', 0.99996, '0.99996'],
  ['size', 'number', '9007199254740993', '9,007,199,254,740,993'],
  ['id', 'number', '9007199254740993', '9007199254740993'],
  ['ratio', 'number', '0.1234567890123456789012345', '0.1234567890123456789012345'],
  ['ratio', 'number', 'NaN', 'NaN'],
  ['share', 'number', 0.000012, '0.000012'],
  ['orderDate', 'date', '1997-01-01', '1 Jan 1997'],
  ['seenAt', 'timestamp', '1997-01-01T05:30:00Z', '31 Dec 1996, 19:30'],
  ['expires', 'timestamp', 'infinity', 'infinity'],
  ['shipped', 'boolean', false, 'No'],
  ['note', 'text', '1997-01-01', '1997-01-01'],
  ['note', 'text', null, '—'],
])('shows %s (%s) %s as %s', (name, type, value, shown) => {
  expect(formatFieldValue(value, { name, label: name, type }, honolulu)).toBe(shown);
});

it('keeps separators in money, however small', () => {
  expect(
    formatFieldValue(1997, { name: 'fee', label: 'Fee', type: 'number', currencyCode: 'GBP' }, honolulu),
  ).toBe('£1,997.00');
});

it('localizes group keys without separators', () => {
  const german = { locale: 'de', timeZone: 'UTC' };
  expect(['10981', '0.25', 1e-7, null].map((key) => formatGroupKey(key, 'number', german))).toEqual([
    '10981',
    '0,25',
    '0,0000001',
    '(none)',
  ]);
});

it('gives no two keys the same name', () => {
  expect(
    [null, '', ' ', '  ', '(null)', '(none)', 'a', 'a '].map((key) => formatGroupKey(key, 'text', honolulu)),
  ).toEqual(['(none)', '(empty text)', '“␣”', '“␣␣”', '(null)', '“(none)”', 'a', '“a␣”']);
  expect(
    ['00:00Z', '00:01Z', '00:01.000250Z'].map((time) =>
      formatGroupKey(`2026-01-01T20:${time}`, 'timestamp', honolulu),
    ),
  ).toEqual(['1 Jan 2026, 10:00', '1 Jan 2026, 10:00:01', '1 Jan 2026, 10:00:01.00025']);
});
