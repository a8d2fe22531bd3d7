import { expect, it } from 'vitest';
import { headingSpans, pivotRows } from './pivot-matrix';

const cell = (rawRowKeys: (string | null)[], column: string, value: number | null) => ({
  rawRowKeys,
  rawColumnKeys: [column],
  value,
});

it('places cells in the server’s order of rows and columns', () => {
  const rows = pivotRows({
    rawColumnKeys: [['9'], ['10']],
    cells: [cell(['US'], '10', 1), cell(['EU'], '9', 2), cell(['EU'], '10', null)],
  });
  expect(rows.map(({ keys, values }) => [...keys, values.get(0), values.get(1)])).toEqual([
    ['US', undefined, 1],
    ['EU', 2, null],
  ]);
});

it('keeps apart keys that read the same when joined', () => {
  expect(
    pivotRows({ rawColumnKeys: [['x']], cells: [cell(['a,b', 'c'], 'x', 1), cell(['a', 'b,c'], 'x', 2)] }),
  ).toHaveLength(2);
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
  expect(
    pivotRows({ rawColumnKeys: [['x']], cells: [cell([null], 'x', 1), cell(['(null)'], 'x', 2)] }),
  ).toHaveLength(2);
});
