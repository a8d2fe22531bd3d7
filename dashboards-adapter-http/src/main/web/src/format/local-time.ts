import { fromDate, parseDateTime, toCalendarDateTime } from '@internationalized/date';

export const LATEST_LOCAL_TIME = '9999-12-31T23:59';

/** The moment that the value of a `datetime-local` input names in a zone. */
export function fromLocalTime(value: string, timeZone: string): Date {
  return parseDateTime(value).toDate(timeZone);
}

/** A moment as the value of a `datetime-local` input, to the minute. */
export function toLocalTime(moment: Date, timeZone: string): string {
  return toCalendarDateTime(fromDate(moment, timeZone)).toString().slice(0, LATEST_LOCAL_TIME.length);
}

export const hasOffset = (time: string) => /T.+(Z|[+-]\d\d(:?\d\d)?)$/i.test(time);

/** The epoch milliseconds of an ISO 8601 date or time, read in the zone unless it has an offset. NaN if it is neither. */
export function instantOf(time: string, timeZone: string): number {
  try {
    return hasOffset(time) ? Date.parse(time) : fromLocalTime(time, timeZone).getTime();
  } catch {
    return NaN;
  }
}
