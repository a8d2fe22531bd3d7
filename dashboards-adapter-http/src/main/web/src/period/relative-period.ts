import {
  fromDate,
  startOfMonth,
  startOfWeek,
  startOfYear,
  toCalendarDate,
  type CalendarDate,
  type DateDuration,
} from '@internationalized/date';

export const DIRECTIONS = ['last', 'previous', 'next'] as const;
export const UNITS = ['h', 'd', 'w', 'm', 'q', 'y'] as const;

type Unit = (typeof UNITS)[number];
type CalendarUnit = Exclude<Unit, 'h'>;

/** A number of calendar units. `last` and `next` include the current one, and `previous` ends before it. */
export interface RelativePeriod {
  direction: (typeof DIRECTIONS)[number];
  count: number;
  unit: Unit;
}

export type RelativeToken = `${RelativePeriod['direction']}_${number}${Unit}`;

/** The server takes six digits, and at most 1,000 years. */
export const MAX_COUNTS = { h: 999_999, d: 365_243, w: 52_177, m: 12_000, q: 4_000, y: 1_000 };

const HOUR = 3_600_000;

export const relativeToken = ({ direction, count, unit }: RelativePeriod): RelativeToken =>
  `${direction}_${count}${unit}`;

export function parseRelative(token: string): RelativePeriod | undefined {
  const [, direction, count, unit] = /^(last|previous|next)_([1-9]\d*)([hdwmqy])$/.exec(token) ?? [];
  const period = { direction, count: Number(count), unit } as RelativePeriod;
  return unit && period.count <= MAX_COUNTS[period.unit] ? period : undefined;
}

export function relativeBounds({ direction, count, unit }: RelativePeriod, timeZone: string, now: Date) {
  const first = { last: 1 - count, previous: -count, next: 0 }[direction];
  const local = fromDate(now, timeZone);
  const start = (offset: number) =>
    unit === 'h'
      ? new Date(now.getTime() - ((now.getTime() + local.offset) % HOUR) + offset * HOUR)
      : startOf(unit, toCalendarDate(local)).add(lengthOf(unit, offset)).toDate(timeZone);
  return { from: start(first).toISOString(), to: start(first + count).toISOString() };
}

export function startOf(unit: CalendarUnit, day: CalendarDate): CalendarDate {
  switch (unit) {
    case 'd':
      return day;
    case 'w':
      return startOfWeek(day, 'en', 'mon');
    case 'm':
      return startOfMonth(day);
    case 'q':
      return startOfMonth(day).subtract({ months: (day.month - 1) % 3 });
    case 'y':
      return startOfYear(day);
  }
}

const lengthOf = (unit: CalendarUnit, count: number): DateDuration =>
  ({
    d: { days: count },
    w: { weeks: count },
    m: { months: count },
    q: { months: 3 * count },
    y: { years: count },
  })[unit];
