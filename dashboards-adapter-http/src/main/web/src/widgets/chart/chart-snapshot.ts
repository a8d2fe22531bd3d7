import type { FieldValue } from '../../api/field';
import type { Schemas } from '../../api/schemas';

export type TimeBucket = NonNullable<ChartSnapshot['timeBucket']>;

/** Without the server's labels: the page formats each key in the viewer's language and time zone. */
export interface ChartSnapshot extends Omit<Schemas['ChartSnapshot'], 'buckets' | 'series'> {
  buckets: Omit<Schemas['ChartBucket'], 'label'>[];
  series: Omit<Schemas['ChartSeries'], 'label'>[];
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
