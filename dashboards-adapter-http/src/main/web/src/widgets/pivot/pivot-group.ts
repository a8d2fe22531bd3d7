import type { FieldValue } from '../../api/field';
import type { Group } from '../figures/group-choices';
import type { PivotSnapshot } from './pivot-matrix';

/** The group of a cell, or of a total or a heading, which have fewer keys. */
export function pivotGroup(
  { rowHeaders, columnHeaders, measures }: PivotSnapshot,
  rowKeys: FieldValue[],
  columnKeys: FieldValue[],
  figures: Group['figures'] = measures.map((measure) => ({ measure })),
): Group {
  return {
    headings: [...rowHeaders, ...columnHeaders],
    keys: [
      ...rowHeaders.map((_, level) => rowKeys[level]),
      ...columnHeaders.map((_, level) => columnKeys[level]),
    ],
    figures,
  };
}
