import { isSequential } from '../figures/figure';
import { drawsCells, firstMeasure, type ChartSnapshot, type Value } from './chart-snapshot';

const ALMOST_ALL = 1 - 1e-14;
const TOLERANCE = 1e-12;

export const sum = (values: Value[]) => values.reduce<number>((all, value) => all + Number(value ?? 0), 0);

/**
 * Whether the first measure's values are parts of its total. Sums and counts are, and averages and extremes are not.
 * For a distinct count or a formula it depends on the rows, so the figures decide.
 */
export function addsUp(snapshot: ChartSnapshot): boolean {
  const { aggregation, series, buckets } = snapshot;
  const measure = firstMeasure(snapshot);
  if (isSequential(measure) || measure.show === 'ShareOfBucket') return false;
  if (aggregation === 'Sum' || aggregation === 'Count') return true;
  if (aggregation !== 'CountDistinct' && aggregation !== null) return false;
  const cells = drawsCells(snapshot) && series.length > 0;
  const drawn = cells ? series.flatMap(({ values }) => values) : buckets.map(({ value }) => value);
  const parts = [...drawn, measure.other].filter(Number);
  // A lone ratio equals its total too.
  if (aggregation === null && parts.length < 2) return false;
  const size = sum(parts.map((part) => Math.abs(Number(part))));
  return Math.abs(sum(parts) - Number(measure.total)) <= size * TOLERANCE;
}

/** Why the values cannot be drawn as sizes, if they cannot. */
export function whyNoSizes(values: Value[]): 'negative' | 'allZero' | undefined {
  if (values.some((value) => Number(value) < 0)) return 'negative';
  return values.some(Number) ? undefined : 'allZero';
}

/** The last digits of a quotient of doubles are noise, which would make 10% read 10.000000000000002%. */
export function ratio(part: Value, whole: Value): number | null {
  return part == null || !Number(whole) ? null : Number((Number(part) / Number(whole)).toPrecision(14));
}

/** Each slice's share of the total, which counts the rows that no bucket shows. */
export function sharesOf(slices: Value[], total: Value): (number | null)[] {
  const most = slices.filter(Number).length > 1 ? ALMOST_ALL : 1;
  return slices.map((value) => {
    const share = ratio(value, total);
    return share === null ? null : Math.min(most, share);
  });
}
