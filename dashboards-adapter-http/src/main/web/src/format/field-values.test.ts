import { expect, it } from 'vitest';
import type { FieldType, FieldValue } from '../api/field';
import { formatFieldValue, formatGroupKey } from './field-values';

const honolulu = { locale: 'en-GB', timeZone: 'Pacific/Honolulu' };

it.each<[string, FieldType, FieldValue, string]>([
  ['orderId', 'number', 10981, '10981'],
  ['invoice_number', 'number', 2026001, '2026001'],
  ['founded', 'number', 1997, '1997'],
  ['paid', 'number', 10981, '10,981'],
  ['latitude', 'number', 31.95376472, '31.9538'],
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
  expect(['10981', '0.25', '(null)'].map((key) => formatGroupKey(key, 'number', german))).toEqual([
    '10981',
    '0,25',
    '(none)',
  ]);
});
