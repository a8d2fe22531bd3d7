import { messages } from '../language/messages';

export type Aggregation = keyof typeof messages.aggregations;

/** What was measured, such as "Revenue" or "Delay (average)". A sum needs no explaining. */
export function measureName(aggregation: Aggregation, fieldLabel: string | null): string {
  if (fieldLabel === null) return messages.aggregations[aggregation];
  return aggregation === 'Sum'
    ? fieldLabel
    : messages.chart.measure(messages.aggregations[aggregation], fieldLabel);
}
