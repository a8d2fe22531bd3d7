import { expect, it } from 'vitest';
import type { Field } from '../api/field';
import { describeFilter } from './filter';
import { filterValue } from './filter-value';

const fields: Field[] = [{ name: 'OrderDate', label: 'Order date', type: 'date' }];

it.each<[string, string | string[], string]>([
  ['Country', 'Korea, South', 'Country is Korea, South'],
  ['Country', ['France', 'Spain'], 'Country is one of France, Spain'],
  ['orderdate.GTE', '1997-01-01', 'Order date is on or after 1 Jan 1997'],
  ['Quantity.between', '5,10', 'Quantity is between 5 and 10'],
  ['Ship.City', 'Graz', 'Ship.City is Graz'],
  ['Region.isNull', 'true', 'Region is empty'],
  ['Region.isNull', 'false', 'Region is not empty'],
  ['Region.isNotNull', 'true', 'Region is not empty'],
])('describes %s=%s', (key, value, words) => {
  expect(describeFilter(key, value, fields, { locale: 'en-GB', timeZone: 'UTC' })).toBe(words);
});

it('sends typed times as instants of the zone', () => {
  expect(filterValue(['2026-01-01T00:00', '2026-07-01T00:00'], 'timestamp', 'between', 'Europe/Berlin')).toBe(
    '2025-12-31T23:00:00.000Z,2026-06-30T22:00:00.000Z',
  );
});

it('tidies a typed list', () => {
  expect(filterValue([' France, Spain ,'], 'text', 'in', 'UTC')).toBe('France,Spain');
});
