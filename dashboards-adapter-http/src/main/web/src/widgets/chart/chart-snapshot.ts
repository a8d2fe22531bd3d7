import type { Decimal } from '../../api/exact-json';
import type { FieldType, FieldValue } from '../../api/field';
import type { Aggregation } from '../aggregation';

export type TimeBucket = 'Hour' | 'Day' | 'Week' | 'Month' | 'Quarter' | 'Year';

export interface ChartSnapshot {
  chartType: 'Bar' | 'HorizontalBar' | 'Line' | 'Area' | 'Pie' | 'Donut';
  groupBy: string;
  seriesBy: string | null;
  groupByType: FieldType;
  groupByLabel: string;
  aggregation: Aggregation;
  fieldLabel: string | null;
  timeBucket: TimeBucket | null;
  stacked: boolean;
  currency: string | null;
  buckets: { key: FieldValue; value: Decimal | null }[];
  series: { key: FieldValue; values: (Decimal | null)[] }[];
  /** The measure over all rows. */
  total: Decimal | null;
  /** The measure over the rows of the buckets that are left out; null if none are. */
  other: Decimal | null;
}

export const isOverTime = ({ groupByType }: ChartSnapshot) =>
  groupByType === 'date' || groupByType === 'timestamp';

/** With a `limit` the server sends the largest bucket first, which is no order for a time axis. */
export function inTimeOrder(snapshot: ChartSnapshot): ChartSnapshot {
  const order = snapshot.buckets
    .map((bucket, index) => ({ bucket, index, time: timeOf(bucket.key) }))
    .sort(
      (one, other) =>
        one.time - other.time || String(one.bucket.key).localeCompare(String(other.bucket.key), 'en'),
    );
  return {
    ...snapshot,
    buckets: order.map(({ bucket }) => bucket),
    series: snapshot.series.map(({ key, values }) => ({
      key,
      values: order.map(({ index }) => values[index] ?? null),
    })),
  };
}

/** PostgreSQL's infinities are at the ends, and null comes last. */
function timeOf(key: FieldValue): number {
  if (key === null) return Number.MAX_VALUE;
  const time = Date.parse(String(key));
  if (!Number.isNaN(time)) return time;
  return String(key).startsWith('-') ? Number.MIN_SAFE_INTEGER : Number.MAX_SAFE_INTEGER;
}
