import type { Field, FieldType, FieldValue } from '../api/field';
import { t } from '../language/messages';
import { formatDay, formatExactInstant, formatInstant } from './dates';
import { digitsOf, type Digits } from './decimal';
import { formatAmount, formatExact } from './numbers';
import type { RegionalSettings } from './regional-settings';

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

const INSTANT = /T.+(Z|[+-]\d\d:\d\d)$/;

/** White space that a page does not show. */
const HIDDEN_SPACE = /^\s+|\s+$|\s{2,}/;

/** A value of a table cell or a map popup. */
export function formatFieldValue(
  value: FieldValue | undefined,
  field: Field,
  settings: RegionalSettings,
): string {
  if (value == null) return t('noValue');
  const digits = field.type === 'number' ? digitsOf(String(value)) : undefined;
  if (!digits) return formatText(String(value), field.type, settings);
  if (field.currencyCode) return formatAmount(String(value), settings.locale, field.currencyCode);
  const isName = digits.fraction === '' && (namesAnIdentifier(field.name) || digits.whole.length < 5);
  return isName ? plainInteger(digits) : formatExact(String(value), settings.locale);
}

/**
 * The key of a chart bucket, a pivot heading or a filter, written so that no two keys read the same. A number is a name
 * here, so it gets no separators.
 */
export function formatGroupKey(key: FieldValue, type: FieldType, settings: RegionalSettings): string {
  if (key === null) return t('nullKey');
  const text = String(key);
  if (text === '') return t('emptyKey');
  const digits = type === 'number' ? digitsOf(text) : undefined;
  if (digits)
    return digits.fraction
      ? formatExact(text, settings.locale, { useGrouping: false })
      : plainInteger(digits);
  if (type === 'timestamp' && INSTANT.test(text)) return formatExactInstant(text, settings);
  if (HIDDEN_SPACE.test(text))
    return quoted(text.replace(new RegExp(HIDDEN_SPACE, 'g'), (space) => '␣'.repeat(space.length)));
  if (text === t('nullKey') || text === t('emptyKey')) return quoted(text);
  return formatText(text, type, settings);
}

/** Marks text as a value from the data, where it could pass for a word of the interface. */
export const quoted = (text: string) => t('quoted', { text });

const plainInteger = ({ sign, whole }: Digits) => sign + (whole || '0');

function formatText(text: string, type: FieldType, settings: RegionalSettings): string {
  if (type === 'date' && /^\d{4}-\d\d-\d\d$/.test(text)) return formatDay(text, settings.locale);
  if (type === 'timestamp' && INSTANT.test(text)) return formatInstant(text, settings);
  if (type === 'boolean' && /^(true|false)$/.test(text)) return text === 'true' ? t('yes') : t('no');
  return text;
}

/** Whether a column holds labels that happen to be numbers, going by the last word of its name. */
export function namesAnIdentifier(name: string): boolean {
  const lastWord = name.split(/[\s_.-]|(?<=[a-z\d])(?=[A-Z])/).at(-1) ?? '';
  return IDENTIFIER_WORDS.has(lastWord.toLowerCase());
}
