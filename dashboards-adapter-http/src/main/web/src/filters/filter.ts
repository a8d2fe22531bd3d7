import type { Field } from '../api/field';
import { formatGroupKey, quoted } from '../format/field-values';
import type { RegionalSettings } from '../format/regional-settings';
import { optionalMessage, t } from '../language/messages';
import { parseList } from './value-list';

const OPERATORS = [
  'eq',
  'ne',
  'in',
  'notIn',
  'gt',
  'gte',
  'lt',
  'lte',
  'between',
  'contains',
  'startsWith',
  'endsWith',
  'isNull',
  'isNotNull',
] as const;

export type Operator = (typeof OPERATORS)[number];

/** Values by key, as the API takes them. A key is `Field.operator`, or a bare field for equality. */
export type Filters = Record<string, string>;

export const sameName = (one: string, other: string) => one.toLowerCase() === other.toLowerCase();

export function knownOperator(name: string): Operator | undefined {
  return OPERATORS.find((operator) => sameName(operator, name));
}

export function withoutFilter<Value>(filters: Record<string, Value>, removed: string): Record<string, Value> {
  return Object.fromEntries(Object.entries(filters).filter(([key]) => key !== removed));
}

export function takesNoValue(operator: Operator): boolean {
  return operator === 'isNull' || operator === 'isNotNull';
}

export const excludes = (operator: Operator) => operator === 'ne' || operator === 'notIn';

export const takesList = (operator: Operator) => operator === 'in' || operator === 'notIn';

/** The values of a filter: one, the two ends of a range, or a list. */
export function valuesOf(operator: Operator, value: string | string[]): string[] {
  return takesList(operator) || operator === 'between' ? parseList(value) : [value].flat();
}

export function operatorLabel(operator: Operator, { type }: Field): string {
  const forTime =
    type === 'date' || type === 'timestamp'
      ? optionalMessage(`filters.timeOperators.${operator}`)
      : undefined;
  return forTime ?? t(`filters.operators.${operator}`);
}

/** What a key filters on. A field that the dashboard does not list is taken as text. */
export function parseFilterKey(key: string, fields: Field[]): { field: Field; operator: Operator } {
  const dot = key.lastIndexOf('.');
  const operator = dot > 0 ? knownOperator(key.slice(dot + 1)) : undefined;
  const name = operator ? key.slice(0, dot) : key;
  const field = fields.find((candidate) => sameName(candidate.name, name));
  return { field: field ?? { name, label: name, type: 'text' }, operator: operator ?? 'eq' };
}

/** A filter in words, such as "Country is one of France, Spain". */
export function describeFilter(
  key: string,
  value: string | string[],
  fields: Field[],
  settings: RegionalSettings,
): string {
  const { field, operator } = parseFilterKey(key, fields);
  const subject = (shown: Operator) => `${field.label} ${operatorLabel(shown, field)}`;
  if (takesNoValue(operator)) {
    const negated = sameName(String(value), 'false');
    return subject((operator === 'isNull') === negated ? 'isNotNull' : 'isNull');
  }
  const words = valuesOf(operator, value).map((each, _, all) => {
    const word = formatGroupKey(each, field.type, settings);
    const isSplitByComma =
      word.includes(',') && (takesList(operator) || all.length > 1) && operator !== 'between';
    return isSplitByComma ? quoted(word) : word;
  });
  if (operator === 'between')
    return `${subject(operator)} ${t('filters.range', { low: words[0] ?? '', high: words[1] ?? '' })}`;
  return `${subject(operator === 'eq' && words.length > 1 ? 'in' : operator)} ${words.join(', ')}`;
}
