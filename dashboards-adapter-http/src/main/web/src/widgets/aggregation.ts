import { t, type KeysUnder } from '../language/messages';

export type Aggregation = KeysUnder<'aggregations'>;

/** What was measured, such as "Revenue" or "Delay (average)". A sum needs no explaining. */
export function measureName(aggregation: Aggregation, fieldLabel: string | null): string {
  if (fieldLabel === null) return t(`aggregations.${aggregation}`);
  return t(`chart.measures.${aggregation}`, { field: fieldLabel });
}
