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
