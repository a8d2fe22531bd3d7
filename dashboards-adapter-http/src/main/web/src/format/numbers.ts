import { NumberFormatter } from '@internationalized/number';
import { t } from '../language/messages';

type Amount = number | null | undefined;

export function formatNumber(value: Amount, locale: string, options: Intl.NumberFormatOptions = {}): string {
  if (value == null || !Number.isFinite(value)) return t('noValue');
  return new NumberFormatter(locale, options).format(value);
}

/** A measured amount: money in its currency's digits, anything else to two places or three significant digits. */
export function formatAmount(value: Amount, locale: string, currency?: string | null): string {
  const digits = Math.abs(value ?? 0) < 1 ? { maximumSignificantDigits: 3 } : { maximumFractionDigits: 2 };
  return formatNumber(value, locale, currencyStyle(currency) ?? digits);
}

/** A short form for axes and badges, such as $1.25M. */
export function formatCompact(value: Amount, locale: string, currency?: string | null): string {
  const compact = { notation: 'compact', maximumSignificantDigits: 4 } as const;
  return formatNumber(value, locale, { ...currencyStyle(currency), ...compact });
}

export function formatPercentage(ratio: Amount, locale: string): string {
  return formatNumber(ratio, locale, { style: 'percent', maximumFractionDigits: 1 });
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
    formatNumber(value, locale, { style: 'unit', unit, maximumFractionDigits: 1 });
  const length = Math.abs(seconds);
  if (length > 0 && length < 1) return inUnit(seconds * 1000, 'millisecond');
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

function currencyStyle(currency?: string | null): Intl.NumberFormatOptions | undefined {
  return currency && /^[a-z]{3}$/i.test(currency) ? { style: 'currency', currency } : undefined;
}
