import type { Decimal } from '../../api/exact-json';
import type { FieldValue } from '../../api/field';
import type { Schemas } from '../../api/schemas';

export type PivotSnapshot = Schemas['PivotSnapshot'];

type Cell = Pick<Schemas['PivotCell'], 'rawRowKeys' | 'rawColumnKeys' | 'value'>;

export interface PivotRow {
  keys: FieldValue[];
  /** By column index. Sparse, since 50,000 cells can span 50,000 rows and as many columns. */
  values: Map<number, Decimal | null>;
}

export function pivotRows({
  cells,
  rawColumnKeys,
}: Pick<PivotSnapshot, 'rawColumnKeys'> & { cells: Cell[] }): PivotRow[] {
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
