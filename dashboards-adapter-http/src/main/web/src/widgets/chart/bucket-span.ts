import { parseDate, type DateDuration } from '@internationalized/date';
import type { ChartSnapshot, TimeBucket } from './chart-snapshot';

const STARTS_WITH_DAY = /^\d{4}-\d\d-\d\d/;
const HOUR = 3_600_000;

const LENGTHS: Record<Exclude<TimeBucket, 'Hour'>, DateDuration> = {
  Day: { days: 1 },
  Week: { weeks: 1 },
  Month: { months: 1 },
  Quarter: { months: 3 },
  Year: { years: 1 },
};

export function spanOf(
  label: string,
  timeBucket: TimeBucket,
  timeZone: string,
): { from: number; to: number } | undefined {
  const day = label.match(STARTS_WITH_DAY)?.[0];
  if (!day) return undefined;
  if (timeBucket === 'Hour') return { from: Date.parse(label), to: Date.parse(label) + HOUR };
  const first = parseDate(day);
  return {
    from: first.toDate(timeZone).getTime(),
    to: first.add(LENGTHS[timeBucket]).toDate(timeZone).getTime(),
  };
}

/**
 * Whether periods are missing between buckets that are in time order. The server leaves them out for a `limit`, and
 * when there are too many empty ones to fill.
 */
export function skipsPeriods({
  buckets,
  timeBucket,
}: Pick<ChartSnapshot, 'buckets' | 'timeBucket'>): boolean {
  if (!timeBucket) return false;
  const spans = buckets.flatMap(({ key }) => spanOf(String(key), timeBucket, 'UTC') ?? []);
  // Some zones change their clocks by half an hour, which is no missing period.
  return spans.some(({ to }, index) => (spans[index + 1]?.from ?? to) - to >= HOUR);
}
