import { interfaceLanguage } from '../language/messages';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

/** Such as "5 minutes ago", in the language of the sentence around it. Undefined for less than a minute. */
export function formatAge(milliseconds: number): string | undefined {
  if (milliseconds < MINUTE) return undefined;
  const ago = (length: number, unit: Intl.RelativeTimeFormatUnit) =>
    new Intl.RelativeTimeFormat(interfaceLanguage()).format(-Math.floor(milliseconds / length), unit);
  // Counts are rounded down, so "1 hour" or "1 day" could be half of the truth.
  if (milliseconds < 2 * HOUR) return ago(MINUTE, 'minute');
  return milliseconds < 2 * DAY ? ago(HOUR, 'hour') : ago(DAY, 'day');
}
