import type { Decimal } from '../api/exact-json';
import type { Schemas } from '../api/schemas';
import { formatAmount, formatExact } from '../format/numbers';
import { t } from '../language/messages';

export type Aggregation = Schemas['Aggregation'];

/** What was measured, such as "Revenue" or "Delay (average)". A sum needs no explaining. */
export function measureName(aggregation: Aggregation, fieldLabel: string | null): string {
  if (fieldLabel === null) return t(`aggregations.${aggregation}`);
  return t(`chart.measures.${aggregation}`, { field: fieldLabel });
}

/** A minimum or maximum is one row's value, so it is written as a table would write it. */
export function formatMeasure(
  value: Decimal | null | undefined,
  { aggregation, currency }: { aggregation: Aggregation; currency: string | null },
  locale: string,
): string {
  const isStored = (aggregation === 'Min' || aggregation === 'Max') && !currency;
  return isStored ? formatExact(value, locale) : formatAmount(value, locale, currency);
}
