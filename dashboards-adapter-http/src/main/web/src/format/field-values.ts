import type { Field, FieldType, FieldValue } from '../api/field';
import { t } from '../language/messages';
import { formatDay, formatInstant } from './dates';
import { formatAmount, formatNumber } from './numbers';
import type { RegionalSettings } from './regional-settings';

export const NULL_KEY = '(null)';
const IDENTIFIER_WORDS = new Set([
  'id',
  'key',
  'code',
  'no',
  'nr',
  'number',
  'year',
  'zip',
  'postcode',
  'sku',
]);

/** A value of a table cell or a map popup. */
export function formatFieldValue(
  value: FieldValue | undefined,
  field: Field,
  settings: RegionalSettings,
): string {
  if (value == null) return t('noValue');
  if (typeof value !== 'number') return formatText(String(value), field.type, settings);
  if (field.currencyCode) return formatAmount(value, settings.locale, field.currencyCode);
  if (Number.isInteger(value) && (namesAnIdentifier(field.name) || Math.abs(value) < 10_000))
    return String(value);
  return formatNumber(value, settings.locale, { maximumSignificantDigits: significantDigits(value) });
}

/** The key of a chart bucket or a pivot heading. A whole number is a name here, so it gets no separators. */
export function formatGroupKey(key: string, type: FieldType, settings: RegionalSettings): string {
  if (key === NULL_KEY) return t('nullKey');
  if (type === 'number' && /^-?\d{1,9}\.\d{1,6}$/.test(key)) {
    return formatNumber(Number(key), settings.locale, { maximumFractionDigits: 6, useGrouping: false });
  }
  return formatText(key, type, settings);
}

function formatText(text: string, type: FieldType, settings: RegionalSettings): string {
  if (type === 'date' && /^\d{4}-\d\d-\d\d$/.test(text)) return formatDay(text, settings.locale);
  if (type === 'timestamp' && /T.+(Z|[+-]\d\d:\d\d)$/.test(text)) return formatInstant(text, settings);
  if (type === 'boolean' && /^(true|false)$/.test(text)) return text === 'true' ? t('yes') : t('no');
  return text;
}

/** Whether a column holds labels that happen to be numbers, going by the last word of its name. */
export function namesAnIdentifier(name: string): boolean {
  const lastWord = name.split(/[\s_.-]|(?<=[a-z\d])(?=[A-Z])/).at(-1) ?? '';
  return IDENTIFIER_WORDS.has(lastWord.toLowerCase());
}

/** Every whole digit and four more, so that neither a large nor a tiny value is rounded away. */
function significantDigits(value: number): number {
  return Math.min(21, 4 + Math.max(0, Math.ceil(Math.log10(Math.abs(value)))));
}
