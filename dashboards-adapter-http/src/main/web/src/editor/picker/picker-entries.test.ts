import { expect, it } from 'vitest';
import german from '../../language/german';
import { withCatalogs } from '../../language/messages';
import { SAMPLE_PALETTE } from '../analysis/sample-palette';
import { pickerEntries } from './picker-entries';

const found = (search: string, kinds = SAMPLE_PALETTE.kinds) =>
  pickerEntries(kinds, search).map(
    ({ kind, options }) => options?.chartType ?? options?.display ?? kind.widgetType,
  );

it.each([
  ['KPI', 'Kpi'],
  ['pie chart', 'Pie'],
  [' Funnel', 'Funnel'],
  ['gauge', 'Gauge'],
  ['box plot', 'BoxPlot'],
])('finds %s first', (search, first) => {
  expect(found(search)[0]).toBe(first);
});

it.each([
  ['torte', 'Pie'],
  ['pie', 'Pie'],
  ['Trichter', 'Funnel'],
  ['tacho', 'Gauge'],
  ['flache', 'Area'],
])('finds %s in German', (search, first) => {
  expect(withCatalogs([{ language: 'de', texts: german }], () => found(search))[0]).toBe(first);
});

it('lists only kinds without a search, and no type of a kind that may not be placed', () => {
  expect(found('')).toEqual(['Kpi', 'Chart', 'Pivot', 'Table', 'Markdown']);
  expect(found('pie', SAMPLE_PALETTE.kinds.slice(0, 1))).toEqual([]);
});
