import { expect, it } from 'vitest';
import { selectionOf } from './view-inputs';

it('takes objects and their JSON alike', () => {
  const [filters, period] = [{ 'Amount.gt': 5 }, { from: '2026-01-01', to: '2026-01-31' }];
  const selection = { filters: { 'Amount.gt': '5' }, period: { first: '2026-01-01', last: '2026-01-31' } };
  expect(selectionOf(filters, period, null)).toEqual(selection);
  expect(selectionOf(JSON.stringify(filters), JSON.stringify(period), null)).toEqual(selection);
});

it('takes any period token', () => {
  expect(selectionOf(null, 'previous_3m', 'ytd').period).toBe('previous_3m');
  expect(selectionOf(null, '', '2026-01-01..2026-01-31').period).toEqual({
    first: '2026-01-01',
    last: '2026-01-31',
  });
});

it('falls back on the default period', () => {
  expect(selectionOf(null, '', 'ytd')).toEqual({ filters: {}, period: 'ytd' });
});

it.each(['{', '[]', { Region: ['Asia'] }])('refuses the filters %j', (filters) => {
  expect(() => selectionOf(filters, null, null)).toThrow('Invalid filters');
});

it.each(['lately', { from: '2026-02-01', to: '2026-01-01' }])('refuses the period %j', (period) => {
  expect(() => selectionOf(null, period, null)).toThrow('Invalid period');
});

it('takes an array for a list', () => {
  expect(selectionOf({ 'Name.notIn': ['Acme, Inc.'] }, null, null).filters).toEqual({
    'Name.notIn': '["Acme, Inc."]',
  });
});
