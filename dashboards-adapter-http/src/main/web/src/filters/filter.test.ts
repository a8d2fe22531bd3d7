import { expect, it } from 'vitest';
import type { Field } from '../api/field';
import { withClickedFilters, replacedBy, withFilters } from './merge-filters';
import { describeFilter } from './filter';
import { filterValue } from './filter-value';

const fields: Field[] = [{ name: 'OrderDate', label: 'Order date', type: 'date' }];

it.each<[string, string | string[], string]>([
  ['Country', 'Korea, South', 'Country is Korea, South'],
  ['Country', ['France', 'Spain'], 'Country is one of France, Spain'],
  ['orderdate.GTE', '1997-01-01', 'Order date is on or after 1 Jan 1997'],
  ['Quantity.between', '5,10', 'Quantity is between 5 and 10'],
  ['Name.notIn', '["Acme, Inc.","Acme"]', 'Name is none of “Acme, Inc.”, Acme'],
  ['Name', '', 'Name is (empty text)'],
  ['Name', '(null)', 'Name is (null)'],
  ['Id.in', '[9007199254740993]', 'Id is one of 9007199254740993'],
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

it.each([
  [['France', 'Spain', ''], 'France,Spain'],
  [['Acme, Inc.', 'Acme'], '["Acme, Inc.","Acme"]'],
  [['[1]'], '["[1]"]'],
])('sends the list %j as %s', (typed, sent) => {
  expect(filterValue(typed, 'text', 'in', 'UTC')).toBe(sent);
});

it('adds exclusions up, however they are spelled', () => {
  const two = withFilters({ 'name.NE': 'Acme, Inc.', City: 'Graz' }, { 'Name.ne': '' });
  expect(two).toEqual({ City: 'Graz', 'Name.notIn': '["Acme, Inc.",""]' });
  expect(withFilters(two, { 'Name.notIn': 'a,b' })).toEqual({
    City: 'Graz',
    'Name.notIn': '["Acme, Inc.","","a","b"]',
  });
});

it('names the filter that another replaces', () => {
  expect(replacedBy({ city: 'Graz', 'City.contains': 'a' }, 'City.eq')).toEqual(['city']);
  expect(withFilters({ city: 'Graz' }, { 'City.eq': 'Linz' })).toEqual({ 'City.eq': 'Linz' });
});

it('does not widen a time filter by a click', () => {
  const march = { 'At.gte': '2026-03-01T00:00:00.000Z', 'At.lt': '2026-04-01T00:00:00.000Z' };
  expect(withClickedFilters({ 'At.gte': '2026-03-15', 'At.lt': '2027-01-01' }, march, 'UTC')).toEqual({
    ...march,
    'At.gte': '2026-03-15',
  });
  expect(
    withClickedFilters(
      { 'Day.between': '2026-01-01,2026-03-10' },
      { 'Day.between': '2026-03-01,2026-03-31' },
      'UTC',
    ),
  ).toEqual({ 'Day.between': '2026-03-01,2026-03-10' });
});

it('keeps a clicked bin as short as a filter has cut it', () => {
  expect(withClickedFilters({ 'Size.gte': '15' }, { 'Size.gte': '10', 'Size.lt': '20' }, 'UTC')).toEqual({
    'Size.gte': '15',
    'Size.lt': '20',
  });
});
