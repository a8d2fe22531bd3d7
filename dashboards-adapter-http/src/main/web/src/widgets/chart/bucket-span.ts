import { parseDate, type DateDuration } from '@internationalized/date';
import { STARTS_WITH_DAY } from './bucket-labels';
import type { TimeBucket } from './chart-snapshot';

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
