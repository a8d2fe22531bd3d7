import type { Decimal } from '../../api/exact-json';
import type { FieldValue } from '../../api/field';
import type { Schemas } from '../../api/schemas';

export type ChartSnapshot = Schemas['ChartSnapshot'];
export type ChartMeasure = Schemas['ChartMeasure'];
export type ChartType = ChartSnapshot['chartType'];
export type TimeBucket = Schemas['TimeBucket'];
export type Heading = Schemas['Heading'];

export type Value = Decimal | null | undefined;

const isAmong = (types: ChartType[]) => (snapshot: Pick<ChartSnapshot, 'chartType'>) =>
  types.includes(snapshot.chartType);

export const isRound = isAmong(['Pie', 'Donut']);

/** The types that draw any number of measures, and their earlier values, along one axis of buckets. */
export const isAxisChart = isAmong(['Bar', 'HorizontalBar', 'Line', 'Area']);

export const drawsCells = isAmong(['Treemap', 'Sankey', 'Heatmap']);

/** The types that draw a value as an area or a width, which cannot be negative. */
export const drawsSizes = isAmong(['Pie', 'Donut', 'Funnel', 'Treemap', 'Sankey']);

/** A snapshot always has a visible measure. */
export const firstMeasure = ({ measures }: Pick<ChartSnapshot, 'measures'>) => measures[0] as ChartMeasure;

/** Times, parts of dates and bins have an order of their own. */
export const hasOrderedKeys = ({ bucketHeader: heading }: ChartSnapshot) =>
  heading !== null && (heading.grouping !== null || heading.type === 'date' || heading.type === 'timestamp');

/**
 * Puts the buckets in the order in which they are drawn, unless the config chose one. Slices and steps go by size. With
 * a `limit` the server sends the largest bucket first, which is no order for an axis of times or bins.
 */
export function inDrawnOrder(snapshot: ChartSnapshot): ChartSnapshot {
  if (snapshot.sorted) return snapshot;
  if (drawsSizes(snapshot)) return orderedBy(snapshot, ({ value }) => -Number(value));
  return hasOrderedKeys(snapshot) ? orderedBy(snapshot, ({ key }) => placeOf(key)) : snapshot;
}

function orderedBy(snapshot: ChartSnapshot, rank: (bucket: Schemas['ChartBucket']) => number): ChartSnapshot {
  const { buckets, series, measures, comparison } = snapshot;
  const order = buckets
    .map((bucket, index) => ({ bucket, index, rank: rank(bucket) }))
    .sort((one, other) => one.rank - other.rank || one.bucket.label.localeCompare(other.bucket.label, 'en'));
  const ordered = <T>(items: (T | null)[]) => order.map(({ index }) => items[index] ?? null);
  return {
    ...snapshot,
    buckets: order.map(({ bucket }) => bucket),
    series: series.map((one) => ({ ...one, values: ordered(one.values) })),
    measures: measures.map((one) => ({
      ...one,
      values: ordered(one.values),
      previous: one.previous && ordered(one.previous),
    })),
    comparison: comparison && { ...comparison, keys: ordered(comparison.keys) },
  };
}

/** PostgreSQL's infinities are at the ends, and null comes last. */
export function placeOf(key: FieldValue): number {
  if (key === null) return Number.MAX_VALUE;
  const place = Number.isFinite(Number(key)) ? Number(key) : Date.parse(String(key));
  if (!Number.isNaN(place)) return place;
  return String(key).startsWith('-') ? Number.MIN_SAFE_INTEGER : Number.MAX_SAFE_INTEGER;
}

/** A double is exact enough to draw. A logarithmic scale has no place for zero or less. */
export function plotted(value: Value, logScale = false): number | null {
  return value == null || (logScale && Number(value) <= 0) ? null : Number(value);
}
