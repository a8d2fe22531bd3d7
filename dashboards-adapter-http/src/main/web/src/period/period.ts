import { fromDate, parseDate, toCalendarDate, type CalendarDate } from '@internationalized/date';
import type { Schemas } from '../api/schemas';
import { parseRelative, relativeBounds, relativeToken, startOf, type RelativeToken } from './relative-period';

/** The first day of each named period, given today. All but `yesterday` end with today. */
const FIRST_DAYS = {
  today: (today) => today,
  yesterday: (today) => today.subtract({ days: 1 }),
  last_7d: (today) => today.subtract({ days: 6 }),
  last_30d: (today) => today.subtract({ days: 29 }),
  last_90d: (today) => today.subtract({ days: 89 }),
  wtd: (today) => startOf('w', today),
  mtd: (today) => startOf('m', today),
  qtd: (today) => startOf('q', today),
  ytd: (today) => startOf('y', today),
} satisfies Record<PeriodToken, (today: CalendarDate) => CalendarDate>;

export type PeriodToken = Schemas['PeriodToken'];

export const PERIOD_TOKENS = Object.keys(FIRST_DAYS) as PeriodToken[];

/** Calendar days as `YYYY-MM-DD`, both included. */
export interface DayRange {
  first: string;
  last: string;
}

export type Period = PeriodToken | RelativeToken | 'all' | DayRange;

export type BoundedPeriod = Exclude<Period, 'all'>;

export const isPeriodToken = (text: string): text is PeriodToken => Object.hasOwn(FIRST_DAYS, text);

/** Reads any token that the server does, such as `ytd`, `previous_3m`, `2026-01-01..2026-03-31` or `all`. */
export function parsePeriod(text: string | null | undefined): Period | undefined {
  const token = text?.trim().toLowerCase() ?? '';
  if (token === 'all' || isPeriodToken(token)) return token;
  const [, first, last] = /^(\S+?) *\.\. *(\S+)$/.exec(token) ?? [];
  if (first && last) return dayRange(first, last);
  const relative = parseRelative(token);
  return relative && relativeToken(relative);
}

/** The token that {@link parsePeriod} reads. */
export function periodText(period: Period): string {
  return typeof period === 'string' ? period : `${period.first}..${period.last}`;
}

/** The range between two days, unless one is not a day or they are the wrong way round. */
export function dayRange(first: string, last: string): DayRange | undefined {
  return isDay(first) && isDay(last) && first <= last ? { first, last } : undefined;
}

/** The days that a period touches. */
export function daysOf(period: BoundedPeriod, timeZone: string, now = new Date()): DayRange {
  if (typeof period !== 'string') return period;
  if (!isPeriodToken(period)) return daysWithin(resolvePeriod(period, timeZone, now), timeZone);
  const today = toCalendarDate(fromDate(now, timeZone));
  const first = FIRST_DAYS[period](today);
  return { first: first.toString(), last: (period === 'yesterday' ? first : today).toString() };
}

/** The instants `from <= t < to` that a period covers at a moment. */
export function resolvePeriod(
  period: BoundedPeriod,
  timeZone: string,
  now = new Date(),
): { from: string; to: string } {
  const relative = typeof period === 'string' && parseRelative(period);
  return relative
    ? relativeBounds(relative, timeZone, now)
    : boundsOf(daysOf(period, timeZone, now), timeZone);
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
