import { parseDate } from '@internationalized/date';
import type { Filters } from '../../filters/filter';
import { keyFilter } from '../../filters/narrowing';
import { STARTS_WITH_DAY } from './bucket-labels';
import type { ChartSnapshot } from './chart-snapshot';

type Grouping = Pick<
  ChartSnapshot,
  'groupBy' | 'groupByType' | 'timeBucket' | 'seriesBy' | 'buckets' | 'series'
>;

const HOUR_MILLISECONDS = 3_600_000;
const LENGTHS = {
  Hour: { days: 1 },
  Day: { days: 1 },
  Week: { weeks: 1 },
  Month: { months: 1 },
  Quarter: { months: 3 },
  Year: { years: 1 },
};

/** The filters that keep the rows behind one bucket, or behind one series in it. */
export function chartFilters(
  chart: Grouping,
  bucket: number,
  series: number | undefined,
  timeZone: string,
): Filters {
  const key = chart.buckets[bucket]?.label;
  const seriesKey = series === undefined ? undefined : chart.series[series]?.label;
  return {
    ...(key !== undefined && bucketFilters(chart, key, timeZone)),
    ...(chart.seriesBy && seriesKey !== undefined && keyFilter(chart.seriesBy, seriesKey)),
  };
}

function bucketFilters(
  { groupBy, groupByType, timeBucket }: Grouping,
  key: string,
  timeZone: string,
): Filters {
  if (!timeBucket || !STARTS_WITH_DAY.test(key)) return keyFilter(groupBy, key);
  const first = parseDate(key.slice(0, 10));
  const next = first.add(LENGTHS[timeBucket]);
  if (groupByType === 'date') {
    const last = next.subtract({ days: 1 });
    return last.compare(first) === 0
      ? keyFilter(groupBy, `${first}`)
      : { [`${groupBy}.between`]: `${first},${last}` };
  }
  const [from, to] =
    timeBucket === 'Hour'
      ? [new Date(key), new Date(Date.parse(key) + HOUR_MILLISECONDS)]
      : [first.toDate(timeZone), next.toDate(timeZone)];
  return { [`${groupBy}.gte`]: from.toISOString(), [`${groupBy}.lt`]: to.toISOString() };
}
