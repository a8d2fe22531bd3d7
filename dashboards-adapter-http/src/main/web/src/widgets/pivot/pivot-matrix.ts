import type { FieldValue } from '../../api/field';
import type { Schemas } from '../../api/schemas';

export type PivotSnapshot = Schemas['PivotSnapshot'];

type Values = Schemas['MeasureValues'];
type Cell = Pick<Schemas['PivotCell'], 'rawRowKeys' | 'rawColumnKeys' | 'values'>;

type Figures = { cells: Cell[] } & Partial<
  Record<'rowTotals' | 'columnTotals' | 'subtotals', Cell[]> & Pick<PivotSnapshot, 'grandTotals'>
>;

/** A pivot's figures by their keys. A total has fewer keys than a cell, and the grand total has none. */
export class PivotMatrix {
  /** The keys of each row, in the server's order. A subtotal follows the rows that it covers. */
  readonly rows: FieldValue[][];

  /** Sparse, since 50,000 cells can span 50,000 rows and as many columns. */
  private readonly figures = new Map<string, Values>();

  constructor({ cells, rowTotals = [], columnTotals = [], subtotals = [], grandTotals }: Figures) {
    for (const { rawRowKeys, rawColumnKeys, values } of [rowTotals, columnTotals, subtotals, cells].flat())
      this.figures.set(JSON.stringify([rawRowKeys, rawColumnKeys]), values);
    if (grandTotals) this.figures.set(JSON.stringify([[], []]), grandTotals);

    const plain = [
      ...new Map(cells.map(({ rawRowKeys }) => [JSON.stringify(rawRowKeys), rawRowKeys])).values(),
    ];
    this.rows = grandTotals
      ? plain.flatMap((keys, index) => [keys, ...groupsEnding(keys, plain[index + 1])])
      : plain;
  }

  /** Undefined where there are no rows. */
  valuesAt(rowKeys: FieldValue[], columnKeys: FieldValue[]): Values | undefined {
    return this.figures.get(JSON.stringify([rowKeys, columnKeys]));
  }
}

/** The groups of which a row is the last, innermost first. */
function groupsEnding(keys: FieldValue[], next: FieldValue[] | undefined): FieldValue[][] {
  const groups = keys.slice(1).map((_, index) => keys.slice(0, keys.length - 1 - index));
  return groups.filter((group) => !next || group.some((key, depth) => key !== next[depth]));
}

/** For each tuple, how many tuples its heading at `level` spans; 0 where an earlier heading covers it. */
export function headingSpans(tuples: FieldValue[][], level: number): number[] {
  const spans = tuples.map(() => 0);
  let start = 0;
  tuples.forEach((tuple, index) => {
    if (
      tuple.length <= level ||
      tuple.slice(0, level + 1).some((key, depth) => key !== tuples[start]?.[depth])
    )
      start = index;
    spans[start] = index - start + 1;
  });
  return spans;
}
