import { expect, it } from 'vitest';
import { renderRequest, selectionFromSearch, selectionToSearch, type Selection } from './selection';

const berlin = { locale: 'de', timeZone: 'Europe/Berlin' };

it.each<Selection>([
  { period: 'all', filters: {} },
  { period: 'previous_3m', filters: {} },
  { period: 'ytd', filters: { 'Country.in': 'France,Côte d’Ivoire', 'Name.contains': 'a&b=c #1+%' } },
  { period: { first: '1997-01-01', last: '1997-12-31' }, filters: { Status: '' } },
])('%j survives the address', (selection) => {
  expect(selectionFromSearch(selectionToSearch(selection, 'mtd'), 'mtd')).toEqual(selection);
});

it('leaves the default period out of the address', () => {
  expect(selectionToSearch({ period: 'mtd', filters: {} }, 'mtd')).toBe('');
  expect(selectionToSearch({ period: 'all', filters: {} }, null)).toBe('');
  const period = { first: '2026-01-01', last: '2026-03-31' };
  expect(selectionToSearch({ period, filters: {} }, '2026-01-01..2026-03-31')).toBe('');
  expect(selectionFromSearch('?period=2026-01-01..2026-03-31', null).period).toEqual(period);
});

it.each(['?period=never', '?from=2026-02-01', '?from=2026-02-01&to=2026-01-01', '?utm_source=mail'])(
  '%s gives the default',
  (search) => {
    expect(selectionFromSearch(search, 'qtd')).toEqual({ period: 'qtd', filters: {} });
  },
);

it('sends a named period as bounds with its token', () => {
  expect(
    renderRequest({ period: 'mtd', filters: {} }, berlin, new Date('2026-03-30T10:00:00Z')),
  ).toMatchObject({
    periodFrom: '2026-02-28T23:00:00.000Z',
    periodTo: '2026-03-30T22:00:00.000Z',
    periodToken: 'mtd',
  });
});

it('sends no bounds for all time', () => {
  expect(renderRequest({ period: 'all', filters: { Year: '1997' } }, berlin)).toEqual({
    ...berlin,
    filters: { Year: '1997' },
  });
});

it('keeps both of two exclusions in an address', () => {
  expect(selectionFromSearch('?f.City.ne=Graz&f.City.ne=Linz', null).filters).toEqual({
    'City.notIn': 'Graz,Linz',
  });
});
