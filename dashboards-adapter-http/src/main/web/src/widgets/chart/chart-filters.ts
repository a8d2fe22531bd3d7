import type { FieldValue } from '../../api/field';
import type { Filters } from '../../filters/filter';
import { keyFilter } from '../../filters/cross-filter';
import { daysWithin } from '../../period/period';
import { spanOf } from './bucket-span';
import type { ChartSnapshot } from './chart-snapshot';

type Grouping = Pick<
  ChartSnapshot,
  'groupBy' | 'groupByType' | 'timeBucket' | 'seriesBy' | 'buckets' | 'series'
>;

/** The filters that keep the rows behind one bucket, or behind one series in it. */
export function chartFilters(
  chart: Grouping,
  bucket: number,
  series: number | undefined,
  timeZone: string,
): Filters {
  const key = chart.buckets[bucket]?.key;
  const seriesKey = series === undefined ? undefined : chart.series[series]?.key;
  return {
    ...(key !== undefined && bucketFilters(chart, key, timeZone)),
    ...(chart.seriesBy && seriesKey !== undefined && keyFilter(chart.seriesBy, seriesKey)),
  };
}

function bucketFilters(
  { groupBy, groupByType, timeBucket }: Grouping,
  key: FieldValue,
  timeZone: string,
): Filters {
  const span = timeBucket && spanOf(String(key), timeBucket, timeZone);
  if (!span) return keyFilter(groupBy, key);
  const [from, to] = [new Date(span.from).toISOString(), new Date(span.to).toISOString()];
  if (groupByType !== 'date') return { [`${groupBy}.gte`]: from, [`${groupBy}.lt`]: to };
  const { first, last } = daysWithin({ from, to }, timeZone);
  return first === last ? keyFilter(groupBy, first) : { [`${groupBy}.between`]: `${first},${last}` };
}
