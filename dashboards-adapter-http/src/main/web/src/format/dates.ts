import { DateFormatter } from '@internationalized/date';
import type { RegionalSettings } from './regional-settings';

const DAY: Intl.DateTimeFormatOptions = { dateStyle: 'medium' };
const DAY_AND_TIME: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'short' };

/** A moment, in the settings' zone. What is not a time (PostgreSQL's `infinity`) comes back as it is. */
export function formatInstant(
  instant: string | number,
  settings: RegionalSettings,
  options = DAY_AND_TIME,
): string {
  const date = new Date(instant);
  if (Number.isNaN(date.getTime())) return String(instant);
  return new DateFormatter(settings.locale, { ...options, timeZone: settings.timeZone }).format(date);
}

/** A moment with its seconds and their fraction, where it has any. */
export function formatExactInstant(instant: string, settings: RegionalSettings): string {
  const date = new Date(instant);
  const fraction = /\.(\d*[1-9])/.exec(instant)?.[1];
  if (!fraction)
    return formatInstant(
      instant,
      settings,
      date.getUTCSeconds() ? { ...DAY, timeStyle: 'medium' } : DAY_AND_TIME,
    );
  if (Number.isNaN(date.getTime())) return instant;
  return new DateFormatter(settings.locale, { ...DAY, timeStyle: 'medium', timeZone: settings.timeZone })
    .formatToParts(date)
    .map(({ type, value }) => (type === 'second' ? `${value}.${fraction}` : value))
    .join('');
}

/** A calendar date (`YYYY-MM-DD`), which is the same day in every zone. */
export function formatDay(day: string, locale: string, options = DAY): string {
  return formatInstant(day, { locale, timeZone: 'UTC' }, options);
}

export function formatDayRange(first: string, last: string, locale: string, options = DAY): string {
  return new DateFormatter(locale, { ...options, timeZone: 'UTC' }).formatRange(
    new Date(first),
    new Date(last),
  );
}

export function formatInstantRange(from: number, to: number, { locale, timeZone }: RegionalSettings): string {
  const [start, end] = [new Date(from), new Date(to)];
  if (Number.isNaN(end.getTime() - start.getTime())) return `${from}–${to}`;
  return new DateFormatter(locale, { ...DAY_AND_TIME, timeZone }).formatRange(start, end);
}

export const zoneName = (timeZone: string) => timeZone.replaceAll('_', ' ');
