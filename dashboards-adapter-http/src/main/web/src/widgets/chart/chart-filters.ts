import type { FieldValue } from '../../api/field';
import { keyFilter } from '../../filters/cross-filter';
import type { Filters } from '../../filters/filter';
import { binEnd } from '../../format/key-labels';
import { daysWithin } from '../../period/period';
import { spanOf } from './bucket-span';
import type { ChartModel } from './chart-model';
import type { Heading } from './chart-snapshot';

/** What is pointed at: a bucket, a series of the snapshot, or one series in one bucket. */
export interface ChartTarget {
  bucket?: number;
  series?: number;
  /** A measure's name, where one shape draws just that one. */
  measure?: string;
}

type Pickable = Pick<ChartModel, 'snapshot' | 'pickable'>;

/** No filter says "on Mondays". */
export const isFilterable = (heading: Heading | null) => heading !== null && !heading.grouping?.datePart;

/** Other stands for many keys, so it filters nothing. */
export function canPick({ snapshot, pickable }: Pickable, { bucket, series }: ChartTarget): boolean {
  if (series !== undefined && snapshot.series[series]?.isOther !== false) return false;
  if (bucket === undefined) return series !== undefined && pickable.series;
  return pickable.buckets && bucket in snapshot.buckets;
}

/** The filters that keep the rows behind a target. */
export function chartFilters(chart: Pickable, target: ChartTarget, timeZone: string): Filters {
  if (!canPick(chart, target)) return {};
  const { groupBy, bucketHeader, buckets, seriesBy, seriesHeader, series } = chart.snapshot;
  return {
    ...filtersOf(groupBy, bucketHeader, buckets[target.bucket ?? -1]?.key, timeZone),
    ...filtersOf(seriesBy, seriesHeader, series[target.series ?? -1]?.key, timeZone),
  };
}

function filtersOf(
  field: string | null,
  heading: Heading | null,
  key: FieldValue | undefined,
  timeZone: string,
): Filters {
  if (field === null || key === undefined || !isFilterable(heading)) return {};
  const grouping = heading?.grouping;
  if (grouping?.binWidth != null && key !== null)
    return { [`${field}.gte`]: String(key), [`${field}.lt`]: binEnd(String(key), grouping.binWidth) };
  const span = grouping?.timeBucket && spanOf(String(key), grouping.timeBucket, timeZone);
  if (!span) return keyFilter(field, key);
  const [from, to] = [new Date(span.from).toISOString(), new Date(span.to).toISOString()];
  if (grouping.fieldType !== 'date') return { [`${field}.gte`]: from, [`${field}.lt`]: to };
  const { first, last } = daysWithin({ from, to }, timeZone);
  return first === last ? keyFilter(field, first) : { [`${field}.between`]: `${first},${last}` };
}
