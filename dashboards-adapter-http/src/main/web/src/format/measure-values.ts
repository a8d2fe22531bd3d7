import type { Decimal } from '../api/exact-json';
import type { Schemas } from '../api/schemas';
import { t } from '../language/messages';
import { formatInstant } from './dates';
import { digitsOf, placesKeepingFraction, type Digits } from './decimal';
import {
  currencyStyle,
  formatAmount,
  formatDuration,
  formatNumber,
  formatPercentage,
  formatShare,
  unroundedAmount,
} from './numbers';
import type { RegionalSettings } from './regional-settings';

export type MeasureFormat = Schemas['MeasureFormat'];

/** What it takes to write a measure's values. Every measure of a snapshot has it. */
export interface MeasureStyle {
  valueKind: Schemas['ValueKind'];
  currency: string | null;
  format?: Partial<MeasureFormat>;
  approximate?: boolean;
}

type Value = Decimal | null | undefined;

/** A division leaves more digits than these, and its last ones say nothing. */
const QUOTIENT = { digits: 13, places: 6 };
const MAX_PLACES = 20;

/**
 * A measure's value, with "≈" before an estimate. Whatever the format says, only zero reads as zero, and only the whole
 * as 100%.
 *
 * @param overrides replace members of the measure's format, such as `compact` for an axis
 */
export function formatMeasure(
  value: Value,
  measure: MeasureStyle,
  settings: RegionalSettings,
  overrides: Partial<MeasureFormat> = {},
): string {
  if (value == null || !digitsOf(value)) return t('noValue');
  const format = { ...measure.format, ...overrides };
  const figure = formatFigure(value, measure, format, settings);
  // The sign goes before a prefix, as it does before a currency's symbol.
  const [, sign = '', unsigned = figure] = format.prefix ? (/^([-−]?)(.*)$/.exec(figure) ?? []) : [];
  return `${measure.approximate ? '≈' : ''}${sign}${format.prefix ?? ''}${unsigned}${format.suffix ?? ''}`;
}

/** For a tooltip: the value with the digits that {@link formatMeasure} leaves out, if there are any. */
export function unroundedMeasure(
  value: Value,
  measure: MeasureStyle,
  settings: RegionalSettings,
): string | undefined {
  const plain = formatMeasure(value, measure, settings, { compact: false, decimals: null });
  if (plain !== formatMeasure(value, measure, settings)) return plain;
  const isAmount = measure.valueKind === 'Number' || measure.valueKind === 'Currency';
  return isAmount ? unroundedAmount(value, settings.locale, currencyOf(measure)) : undefined;
}

const currencyOf = ({ valueKind, currency }: MeasureStyle) => (valueKind === 'Currency' ? currency : null);

function formatFigure(
  value: Decimal,
  measure: MeasureStyle,
  { decimals, compact }: Partial<MeasureFormat>,
  settings: RegionalSettings,
): string {
  const { locale } = settings;
  if (measure.valueKind === 'Duration') return formatDuration(Number(withoutNoise(value)), locale);
  if (measure.valueKind === 'Date') return formatInstant(Number(value), settings, { dateStyle: 'medium' });
  if (measure.valueKind === 'Percentage') {
    if (decimals != null) return withPlaces(value, locale, { style: 'percent' }, decimals);
    return isQuotient(value) ? formatShare(withoutNoise(value), locale) : formatPercentage(value, locale);
  }

  const currency = currencyOf(measure);
  const style = currencyStyle(currency) ?? {};
  if (compact && Math.abs(Number(value)) >= 1000) {
    const precision = decimals == null ? { maximumSignificantDigits: 3 } : fixed(decimals);
    // Some locales do not shorten thousands, and would round them to hundreds all the same.
    const isShortened = new Intl.NumberFormat(locale, { notation: 'compact' })
      .formatToParts(Number(value))
      .some(({ type }) => type === 'compact');
    if (isShortened) return formatNumber(value, locale, { ...style, notation: 'compact', ...precision });
    return formatNumber(value, locale, { ...style, ...fixed(0) });
  }
  if (decimals != null) return withPlaces(value, locale, style, decimals);
  if (!isQuotient(value)) return formatAmount(value, locale, currency);
  if (Math.abs(Number(value)) < 0.995)
    return formatAmount(Number(Number(value).toPrecision(3)), locale, currency);
  return formatNumber(value, locale, style.currency ? style : fixed(2));
}

const fixed = (places: number) => ({ minimumFractionDigits: places, maximumFractionDigits: places });

function withPlaces(value: Decimal, locale: string, style: Intl.NumberFormatOptions, places: number): string {
  const isPercentage = style.style === 'percent';
  const digits = digitsOf(withoutNoise(value), isPercentage ? 2 : 0) as Digits;
  const roundsUp = digits.fraction >= '5';
  const nearsLimit =
    (digits.whole === '' && !roundsUp) ||
    (isPercentage && digits.whole === (roundsUp ? '99' : '100') && digits.sign === '');
  const needed = nearsLimit ? placesKeepingFraction(digits, places) : places;
  if (needed > MAX_PLACES) return formatNumber(value, locale, { ...style, maximumSignificantDigits: 1 });
  return formatNumber(value, locale, { ...style, ...fixed(needed) });
}

function isQuotient(value: Decimal): boolean {
  const { whole, fraction } = digitsOf(value) as Digits;
  return fraction.length > QUOTIENT.places && (whole + fraction).replace(/^0+/, '').length > QUOTIENT.digits;
}

/** Three thirds come to 0.99999999999999999999, which is one. */
const withoutNoise = (value: Decimal): Decimal =>
  isQuotient(value) ? Number(Number(value).toPrecision(QUOTIENT.digits)) : value;
