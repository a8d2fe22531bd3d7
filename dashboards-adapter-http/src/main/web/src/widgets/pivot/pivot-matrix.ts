import type { Decimal } from '../../api/exact-json';
import type { Field, FieldValue } from '../../api/field';
import type { Aggregation } from '../aggregation';

export interface PivotSnapshot {
  rowHeaders: Field[];
  columnHeaders: Field[];
  rawColumnKeys: FieldValue[][];
  cells: { rawRowKeys: FieldValue[]; rawColumnKeys: FieldValue[]; value: Decimal | null }[];
  valueField: string | null;
  aggregation: Aggregation;
  currency: string | null;
}

export interface PivotRow {
  keys: FieldValue[];
  /** By column index. Sparse, since 50,000 cells can span 50,000 rows and as many columns. */
  values: Map<number, Decimal | null>;
}

export function pivotRows({
  cells,
  rawColumnKeys,
}: Pick<PivotSnapshot, 'cells' | 'rawColumnKeys'>): PivotRow[] {
  const columnIndexes = new Map(rawColumnKeys.map((keys, index) => [JSON.stringify(keys), index]));
  const rows = new Map<string, PivotRow>();
  for (const cell of cells) {
    const id = JSON.stringify(cell.rawRowKeys);
    const row = rows.get(id) ?? { keys: cell.rawRowKeys, values: new Map() };
    rows.set(id, row);
    const column = columnIndexes.get(JSON.stringify(cell.rawColumnKeys));
    if (column !== undefined) row.values.set(column, cell.value);
  }
  return [...rows.values()];
}

/** For each tuple, how many tuples its heading at `level` spans; 0 where an earlier heading covers it. */
export function headingSpans(tuples: FieldValue[][], level: number): number[] {
  const spans = tuples.map(() => 0);
  let start = 0;
  tuples.forEach((tuple, index) => {
    if (!tuple.slice(0, level + 1).every((key, depth) => key === tuples[start]?.[depth])) start = index;
    spans[start] = index - start + 1;
  });
  return spans;
}
