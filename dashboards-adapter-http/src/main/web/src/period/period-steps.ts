import { endOfMonth, parseDate } from '@internationalized/date';
import { dayRange, daysOf, type BoundedPeriod, type DayRange, type Period } from './period';
import { parseRelative } from './relative-period';

/** A step from a period to date is a whole week, month, quarter or year. */
const WHOLE_UNITS: Record<string, BoundedPeriod> = {
  wtd: 'last_1w',
  mtd: 'last_1m',
  qtd: 'last_1q',
  ytd: 'last_1y',
};

const NAMED: BoundedPeriod[] = [
  'today',
  'yesterday',
  'previous_1w',
  'previous_1m',
  'previous_1q',
  'previous_1y',
];

const unitOf = (period: Period) => (typeof period === 'string' ? parseRelative(period)?.unit : undefined);

/**
 * The period of the same length before or after one: whole months go by months, and any other days by their number.
 * Undefined for all time, and for hours, which no range of days can hold.
 *
 * @param origin where the steps began, which gets its name back when they return to it
 */
export function stepPeriod(
  period: Period,
  direction: -1 | 1,
  timeZone: string,
  origin = period,
  now = new Date(),
): Period | undefined {
  if (period === 'all' || unitOf(period) === 'h') return undefined;
  const spanOf = (each: BoundedPeriod) =>
    daysOf((typeof each === 'string' && WHOLE_UNITS[each]) || each, timeZone, now);
  const days = shifted(spanOf(period), direction, unitOf(origin) === 'd' || unitOf(origin) === 'w');
  const named = (origin === 'all' ? NAMED : [origin, ...NAMED]).find((each) => {
    const { first, last } = spanOf(each);
    return first === days?.first && last === days.last;
  });
  return named ?? days;
}

function shifted(days: DayRange, direction: number, keepsDays: boolean): DayRange | undefined {
  const [first, last] = [parseDate(days.first), parseDate(days.last)];
  const isMonths = !keepsDays && first.day === 1 && last.compare(endOfMonth(last)) === 0;
  const months = 12 * (last.year - first.year) + last.month - first.month + 1;
  const step = isMonths ? { months: direction * months } : { days: direction * (last.compare(first) + 1) };
  const [from, until] = [first.add(step), last.add({ days: 1 }).add(step)];
  if (from.era !== 'AD' || until.year > 9998) return undefined;
  return dayRange(from.toString(), until.subtract({ days: 1 }).toString());
}
