import {
  fromDate,
  parseDate,
  startOfMonth,
  startOfWeek,
  startOfYear,
  toCalendarDate,
  type CalendarDate,
} from '@internationalized/date';
import type { Schemas } from '../api/schemas';

/** The first day of each named period, given today. All but `yesterday` end with today. */
const FIRST_DAYS = {
  today: (today) => today,
  yesterday: (today) => today.subtract({ days: 1 }),
  last_7d: (today) => today.subtract({ days: 6 }),
  last_30d: (today) => today.subtract({ days: 29 }),
  last_90d: (today) => today.subtract({ days: 89 }),
  wtd: (today) => startOfWeek(today, 'en', 'mon'),
  mtd: (today) => startOfMonth(today),
  qtd: (today) => startOfMonth(today).subtract({ months: (today.month - 1) % 3 }),
  ytd: (today) => startOfYear(today),
} satisfies Record<PeriodToken, (today: CalendarDate) => CalendarDate>;

export type PeriodToken = Schemas['PeriodToken'];

export const PERIOD_TOKENS = Object.keys(FIRST_DAYS) as PeriodToken[];

/** Calendar days as `YYYY-MM-DD`, both included. */
export interface DayRange {
  first: string;
  last: string;
}

export type Period = PeriodToken | 'all' | DayRange;

export function namedPeriod(name: string | null): PeriodToken | 'all' | undefined {
  return name === 'all' ? name : PERIOD_TOKENS.find((token) => token === name);
}

/** The range between two days, unless one is not a day or they are the wrong way round. */
export function dayRange(first: string, last: string): DayRange | undefined {
  return isDay(first) && isDay(last) && first <= last ? { first, last } : undefined;
}

export function daysOf(period: PeriodToken | DayRange, timeZone: string, now = new Date()): DayRange {
  if (typeof period !== 'string') return period;
  const today = toCalendarDate(fromDate(now, timeZone));
  const first = FIRST_DAYS[period](today);
  return { first: first.toString(), last: (period === 'yesterday' ? first : today).toString() };
}

/** The instants `from <= t < to` that the days cover in a zone. */
export function boundsOf({ first, last }: DayRange, timeZone: string): { from: string; to: string } {
  return {
    from: parseDate(first).toDate(timeZone).toISOString(),
    to: parseDate(last).add({ days: 1 }).toDate(timeZone).toISOString(),
  };
}

/** The days that the instants `from <= t < to` fall on in a zone. */
export function daysWithin({ from, to }: { from: string; to: string }, timeZone: string): DayRange {
  const dayOf = (time: number) => toCalendarDate(fromDate(new Date(time), timeZone)).toString();
  return { first: dayOf(Date.parse(from)), last: dayOf(Date.parse(to) - 1) };
}

function isDay(text: string): boolean {
  try {
    return parseDate(text).toString() === text;
  } catch {
    return false;
  }
}
