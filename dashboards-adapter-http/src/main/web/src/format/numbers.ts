import { NumberFormatter } from '@internationalized/number';
import type { Decimal } from '../api/exact-json';
import { t } from '../language/messages';
import { digitsOf, placesFor, type Digits } from './decimal';

type Amount = Decimal | null | undefined;

/** The most that every browser's `Intl` writes. */
const MAX_INTL_PLACES = 20;

/** A figure with more is taken for the result of a division, whose last digits say nothing. */
const MAX_SIGNIFICANT_DIGITS = 13;

/** For counts, and with options that round. A figure from the data needs one of the functions below. */
export function formatNumber(value: Amount, locale: string, options: Intl.NumberFormatOptions = {}): string {
  if (!digitsOf(value)) return t('noValue');
  // Intl reads a decimal string exactly.
  return new NumberFormatter(locale, options).format(value as number);
}

/** A number with every digit that it has. */
export function formatExact(value: Amount, locale: string, options: Intl.NumberFormatOptions = {}): string {
  return formatPlaces(value, locale, options, ({ fraction }) => fraction.length);
}

/**
 * A measured amount. Money has its currency's places, a quotient two, and anything else all of its own. Below one, three
 * significant digits stay, and a fraction is never rounded to a whole number.
 */
export function formatAmount(value: Amount, locale: string, currency?: string | null): string {
  const style = currencyStyle(currency);
  return formatPlaces(value, locale, style ?? {}, (digits) => {
    const { whole, fraction } = digits;
    if (!style)
      return (whole + fraction).replace(/^0+/, '').length <= MAX_SIGNIFICANT_DIGITS
        ? fraction.length
        : placesFor(digits, 2, 3);
    const places = minimumPlaces(locale, style);
    // A currency without a minor unit, such as the yen, is written in whole numbers unless the amount is small.
    if (places === 0) return whole.length > 2 ? 0 : placesFor(digits, 2, 3);
    return placesFor(digits, places, 3);
  });
}

/** Every digit of an amount, if `formatAmount` leaves some out. */
export function unroundedAmount(value: Amount, locale: string, currency?: string | null): string | undefined {
  const exact = formatExact(value, locale, currencyStyle(currency));
  return exact === formatAmount(value, locale, currency) ? undefined : exact;
}

/** A short form for axes and badges, such as $1.25M. */
export function formatCompact(value: Amount, locale: string, currency?: string | null): string {
  const compact = { notation: 'compact', maximumSignificantDigits: 4 } as const;
  return formatNumber(value, locale, { ...currencyStyle(currency), ...compact });
}

export function formatPercentage(ratio: Amount, locale: string): string {
  return formatPlaces(ratio, locale, { style: 'percent' }, (digits) => placesFor(digits, 1, 2));
}

/** One of several parts of a whole. They have one place each, and more only to keep clear of 0% and 100%. */
export function formatShare(ratio: Amount, locale: string): string {
  const digits = digitsOf(ratio, 2);
  if (!digits?.fraction || digits.whole === '' || digits.whole === '99')
    return formatPercentage(ratio, locale);
  return formatNumber(ratio, locale, {
    style: 'percent',
    minimumFractionDigits: 1,
    maximumFractionDigits: 1,
  });
}

const DURATION_UNITS = [
  ['day', 86_400],
  ['hour', 3_600],
  ['minute', 60],
  ['second', 1],
] as const;

/** A duration in its two largest units, such as 2 hr 5 min. */
export function formatDuration(seconds: number, locale: string): string {
  const inUnit = (value: number, unit: string) =>
    formatPlaces(value, locale, { style: 'unit', unit }, (digits) => placesFor(digits, 1, 2));
  const length = Math.abs(seconds);
  if (length > 0 && length < 1) return inUnit(Number((seconds * 1000).toPrecision(15)), 'millisecond');
  if (length < 60) return inUnit(seconds, 'second');

  let rest = Math.round(length);
  const units = DURATION_UNITS.filter(([, size]) => size <= rest).slice(0, 2);
  const parts = units.flatMap(([unit, size], index) => {
    const count = Math.floor(rest / size);
    rest %= size;
    return count === 0 ? [] : [inUnit(index === 0 ? Math.sign(seconds) * count : count, unit)];
  });
  return parts.join(' ');
}

function formatPlaces(
  value: Amount,
  locale: string,
  options: Intl.NumberFormatOptions,
  placesOf: (digits: Digits) => number,
): string {
  const digits = digitsOf(value, options.style === 'percent' ? 2 : 0);
  if (!digits) return t('noValue');
  const places = Math.max(placesOf(digits), minimumPlaces(locale, options));
  if (places <= MAX_INTL_PLACES)
    return formatNumber(value, locale, { ...options, maximumFractionDigits: places });

  // Past that nothing is rounded, and the fraction is written digit by digit.
  const onePlace = { minimumFractionDigits: 1, maximumFractionDigits: 1, roundingMode: 'trunc' } as const;
  const fraction = [...digits.fraction].map((digit) => formatNumber(digit, locale)).join('');
  return new Intl.NumberFormat(locale, { ...options, ...onePlace })
    .formatToParts(value as number)
    .map((part) => (part.type === 'fraction' ? fraction : part.value))
    .join('');
}

const minimumPlaces = (locale: string, options: Intl.NumberFormatOptions) =>
  options.currency ? (new NumberFormatter(locale, options).resolvedOptions().minimumFractionDigits ?? 0) : 0;

export function currencyStyle(currency?: string | null): Intl.NumberFormatOptions | undefined {
  return currency && /^[a-z]{3}$/i.test(currency) ? { style: 'currency', currency } : undefined;
}
