import type { Decimal } from '../api/exact-json';
import type { FieldValue } from '../api/field';
import type { Schemas } from '../api/schemas';
import { t } from '../language/messages';
import { formatDay, formatInstant } from './dates';
import { addDecimals, digitsOf } from './decimal';
import { formatGroupKey, namesAnIdentifier } from './field-values';
import { currencyStyle, formatExact } from './numbers';
import type { RegionalSettings } from './regional-settings';

export type Grouping = Schemas['Grouping'];

/** What it takes to label the keys of a snapshot's `Heading`. */
export type KeyHeading = Pick<Schemas['Heading'], 'type'> &
  Partial<Pick<Schemas['Heading'], 'grouping' | 'currencyCode'>>;

export interface KeyLabel {
  /** For an axis, where the neighbours give the context. */
  short: string;
  full: string;
}

const STARTS_WITH_DAY = /^\d{4}-\d\d-\d\d/;

/** A key on its own, such as "Mar 2026", "Monday" or "10–20". */
export function keyLabel(key: FieldValue, heading: KeyHeading, settings: RegionalSettings): string {
  return labelOf(key, heading, settings, true).full;
}

/** The keys of one axis. Short labels leave out the year if all keys share it. */
export function keyLabels(keys: FieldValue[], heading: KeyHeading, settings: RegionalSettings): KeyLabel[] {
  const days = keys.map(String).filter((key) => STARTS_WITH_DAY.test(key));
  const withYear = new Set(days.map((day) => day.slice(0, 4))).size > 1;
  return keys.map((key) => labelOf(key, heading, settings, withYear));
}

/** The first value past a bin. */
export const binEnd = (lowerBound: Decimal, width: Decimal): string => addDecimals(lowerBound, width);

const same = (text: string): KeyLabel => ({ short: text, full: text });

function labelOf(
  key: FieldValue,
  heading: KeyHeading,
  settings: RegionalSettings,
  withYear: boolean,
): KeyLabel {
  const { grouping } = heading;
  const text = String(key);
  if (grouping?.timeBucket && STARTS_WITH_DAY.test(text))
    return bucketLabel(text, grouping.timeBucket, settings, withYear);
  if (grouping?.datePart && /^\d+$/.test(text))
    return datePartLabel(Number(text), grouping.datePart, settings.locale);
  if (grouping?.binWidth != null && digitsOf(text)) {
    const style = {
      ...currencyStyle(heading.currencyCode),
      trailingZeroDisplay: 'stripIfInteger',
      ...(namesAnIdentifier(grouping.field) && { useGrouping: false }),
    } as const;
    const bound = (value: string) => formatExact(value, settings.locale, style);
    const bounds = { low: bound(text), high: bound(binEnd(text, grouping.binWidth)) };
    return same(t(text.startsWith('-') ? 'keys.signedBin' : 'keys.bin', bounds));
  }
  return same(formatGroupKey(key, heading.type, settings));
}

function bucketLabel(
  start: string,
  bucket: Schemas['TimeBucket'],
  settings: RegionalSettings,
  withYear: boolean,
): KeyLabel {
  const { locale } = settings;
  const shortDay = { month: 'short', day: 'numeric', year: withYear ? 'numeric' : undefined } as const;
  switch (bucket) {
    case 'Hour':
      return {
        short: formatInstant(start, settings, { ...shortDay, hour: 'numeric' }),
        full: formatInstant(start, settings),
      };
    case 'Day':
      return { short: formatDay(start, locale, shortDay), full: formatDay(start, locale) };
    case 'Week':
      return {
        short: formatDay(start, locale, shortDay),
        full: t('chart.week', { start: formatDay(start, locale) }),
      };
    case 'Month':
      return same(formatDay(start, locale, { month: 'short', year: 'numeric' }));
    case 'Quarter':
      return same(
        t('chart.quarter', { quarter: Math.ceil(Number(start.slice(5, 7)) / 3), year: start.slice(0, 4) }),
      );
    case 'Year':
      return same(start.slice(0, 4));
  }
}

function datePartLabel(number: number, part: Schemas['DatePart'], locale: string): KeyLabel {
  // The year 2024 starts on a Monday.
  const name = (options: Intl.DateTimeFormatOptions, month: number, day: number, hour = 0) =>
    formatInstant(Date.UTC(2024, month, day, hour), { locale, timeZone: 'UTC' }, options);
  switch (part) {
    case 'HourOfDay':
      return same(name({ hour: 'numeric' }, 0, 1, number));
    case 'DayOfWeek':
      return { short: name({ weekday: 'short' }, 0, number), full: name({ weekday: 'long' }, 0, number) };
    case 'DayOfMonth':
      return { short: String(number), full: t('keys.dayOfMonth', { number }) };
    case 'WeekOfYear':
      return { short: String(number), full: t('keys.weekOfYear', { number }) };
    case 'MonthOfYear':
      return { short: name({ month: 'short' }, number - 1, 1), full: name({ month: 'long' }, number - 1, 1) };
    case 'QuarterOfYear':
      return same(t('keys.quarterOfYear', { number }));
  }
}
