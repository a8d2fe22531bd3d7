import { expect, it } from 'vitest';
import { headingSpans, PivotMatrix } from './pivot-matrix';

const cell = (rawRowKeys: (string | null)[], column: string | undefined, value: number | null) => ({
  rawRowKeys,
  rawColumnKeys: column === undefined ? [] : [column],
  values: { Sum: value },
});

it('places cells in the server’s order of rows and columns', () => {
  const matrix = new PivotMatrix({
    cells: [cell(['US'], '10', 1), cell(['EU'], '9', 2), cell(['EU'], '10', null)],
  });
  expect(
    matrix.rows.map((keys) => [
      ...keys,
      ...['9', '10'].map((column) => matrix.valuesAt(keys, [column])?.Sum),
    ]),
  ).toEqual([
    ['US', undefined, 1],
    ['EU', 2, null],
  ]);
});

it('keeps apart keys that read the same when joined', () => {
  expect(
    new PivotMatrix({ cells: [cell(['a,b', 'c'], 'x', 1), cell(['a', 'b,c'], 'x', 2)] }).rows,
  ).toHaveLength(2);
});

it('puts each subtotal after the rows that it covers', () => {
  const matrix = new PivotMatrix({
    cells: [
      cell(['EU', 'AT', 'Graz'], 'x', 1),
      cell(['EU', 'DE', null], 'x', 2),
      cell(['US', 'US', null], 'x', 4),
    ],
    subtotals: [cell(['EU'], 'x', 3)],
    rowTotals: [cell(['EU'], undefined, 30)],
    grandTotals: { Sum: 70 },
  });
  expect(matrix.rows.map((keys) => keys.join('/'))).toEqual([
    'EU/AT/Graz',
    'EU/AT',
    'EU/DE/',
    'EU/DE',
    'EU',
    'US/US/',
    'US/US',
    'US',
  ]);
  expect(headingSpans(matrix.rows, 0)).toEqual([5, 0, 0, 0, 0, 3, 0, 0]);
  expect(headingSpans(matrix.rows, 1)).toEqual([2, 0, 2, 0, 1, 2, 0, 1]);
  expect([matrix.valuesAt(['EU'], ['x']), matrix.valuesAt(['EU'], []), matrix.valuesAt([], [])]).toEqual([
    { Sum: 3 },
    { Sum: 30 },
    { Sum: 70 },
  ]);
});

it('spans a heading only within its parent', () => {
  const tuples = [
    ['2025', 'Q3'],
    ['2025', 'Q4'],
    ['2026', 'Q4'],
  ];
  expect(headingSpans(tuples, 0)).toEqual([2, 0, 1]);
  expect(headingSpans(tuples, 1)).toEqual([1, 1, 1]);
});

it('keeps null apart from the text (null)', () => {
  expect(new PivotMatrix({ cells: [cell([null], 'x', 1), cell(['(null)'], 'x', 2)] }).rows).toHaveLength(2);
});
