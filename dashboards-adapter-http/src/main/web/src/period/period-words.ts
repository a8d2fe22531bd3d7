import { formatDayRange } from '../format/dates';
import { t } from '../language/messages';
import { isPeriodToken, parsePeriod, type Period } from './period';
import { parseRelative } from './relative-period';

/** A period or its token in words, such as "Last 12 months" or "Jan 1 – Mar 31, 2026". Other text comes back as it is. */
export function describePeriod(given: Period | string, locale: string): string {
  const period = typeof given === 'string' ? (parsePeriod(given) ?? given) : given;
  if (typeof period !== 'string') return formatDayRange(period.first, period.last, locale);
  if (period === 'all' || isPeriodToken(period)) return t(`period.choices.${period}`);
  const relative = parseRelative(period);
  if (!relative) return period;
  const { direction, count, unit } = relative;
  if (count > 1) return t(`period.${direction}.${unit}`, { count });
  return t(`period.${direction === 'previous' ? 'before' : 'current'}.${unit}`);
}
