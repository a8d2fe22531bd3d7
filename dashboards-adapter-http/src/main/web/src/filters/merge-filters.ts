import type { LockedFilters } from '../api/viewer';
import { instantOf } from '../format/local-time';
import { excludes, parseFilterKey, sameName, valuesOf, type Filters, type Operator } from './filter';
import { listText, parseList } from './value-list';

/** The keys of the filters on a key's field whose operator passes a test, however they are spelled. */
function keysOnField(filters: LockedFilters, key: string, test: (operator: Operator) => boolean): string[] {
  const { name } = parseFilterKey(key, []).field;
  return Object.keys(filters).filter((other) => {
    const { field, operator } = parseFilterKey(other, []);
    return sameName(field.name, name) && test(operator);
  });
}

/** The keys of the filters that adding one with this key would replace. */
export function replacedBy(filters: LockedFilters, key: string): string[] {
  const { operator } = parseFilterKey(key, []);
  return excludes(operator) ? [] : keysOnField(filters, key, (other) => other === operator);
}

/** Adds filters. Exclusions on a field add up as `notIn`; any other filter replaces the one with its field and operator. */
export function withFilters<Value extends string | string[]>(
  filters: Record<string, Value | string>,
  added: Record<string, Value | string>,
): Record<string, Value | string> {
  return Object.entries(added).reduce((present, [key, value]) => {
    const { field, operator } = parseFilterKey(key, []);
    const merged = excludes(operator) ? keysOnField(present, key, excludes) : [];
    const gone = [...merged, ...replacedBy(present, key).filter((other) => other !== key)];
    const kept = Object.fromEntries(Object.entries(present).filter(([other]) => !gone.includes(other)));
    if (merged.length === 0) return { ...kept, [key]: value };
    const earlier = merged.flatMap((other) =>
      valuesOf(parseFilterKey(other, []).operator, present[other] ?? []),
    );
    return {
      ...kept,
      [`${field.name}.notIn`]: listText([...new Set([...earlier, ...valuesOf(operator, value)])]),
    };
  }, filters);
}

/** Adds the filters of a click. A bucket or bin that a filter has cut short stays so, as its figure was. */
export function withClickedFilters(filters: Filters, picked: Filters, timeZone: string): Filters {
  const place = (text: string) => (Number.isNaN(Number(text)) ? instantOf(text, timeZone) : Number(text));
  const later = (own: string, other = own) => (place(other) > place(own) ? other : own);
  const earlier = (own: string, other = own) => (place(other) < place(own) ? other : own);
  const tightened = Object.entries(picked).map(([key, value]) => {
    const { operator } = parseFilterKey(key, []);
    const [replaced] = replacedBy(filters, key);
    const before = replaced === undefined ? undefined : filters[replaced];
    if (before === undefined) return [key, value];
    if (operator === 'gte') return [key, later(value, before)];
    if (operator === 'lt') return [key, earlier(value, before)];
    if (operator !== 'between') return [key, value];
    const [[low = '', high = ''], [lowBefore, highBefore]] = [parseList(value), parseList(before)];
    return [key, listText([later(low, lowBefore), earlier(high, highBefore)])];
  });
  return withFilters(filters, Object.fromEntries(tightened) as Filters);
}
