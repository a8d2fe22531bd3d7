import { parseDate } from '@internationalized/date';
import type { Field } from '../api/field';
import type { RenderedWidget } from '../api/rendering';
import type { LockedFilters } from '../api/viewer';
import {
  excludes,
  parseFilterKey,
  sameName,
  takesList,
  takesNoValue,
  valuesOf,
  type Filters,
  type Operator,
} from '../filters/filter';
import { parseList } from '../filters/value-list';
import { hasOffset, instantOf, toLocalTime } from '../format/local-time';

/** The locks that keep the rows that filters keep in a zone. A lock's times are read in UTC, so none may depend on it. */
export function locksOf(filters: Filters, fields: Field[], timeZone: string): LockedFilters {
  const locks = Object.entries(filters).map(([key, value]) => {
    const { field, operator } = parseFilterKey(key, fields);
    if (takesNoValue(operator)) return [key, value || 'true'];
    const values = valuesOf(operator, value).map((each, index) => {
      const isLowerBound = operator === 'gte' || (operator === 'between' && index === 0);
      return withoutZone(each, field, isLowerBound || operator === 'lt', timeZone);
    });
    return [key, takesList(operator) ? values : values.join(',')];
  });
  return Object.fromEntries(locks) as LockedFilters;
}

/** @param roundsUp whether a time after midnight stands for the next day, as it does on the server for `gte` and `lt` */
function withoutZone(value: string, { type }: Field, roundsUp: boolean, timeZone: string): string {
  if (type !== 'date' && type !== 'timestamp') return value;
  const instant = instantOf(value.trim(), timeZone);
  if (Number.isNaN(instant)) return value;
  if (type === 'timestamp') return hasOffset(value) ? value : new Date(instant).toISOString();
  const day = toLocalTime(new Date(instant), timeZone).slice(0, 10);
  const isNextDay = roundsUp && instant > instantOf(day, timeZone);
  return isNextDay ? parseDate(day).add({ days: 1 }).toString() : day;
}

/** A share takes no blank value, so a lock on one becomes a list in JSON text, which means the same. */
export function storableLocks(locks: LockedFilters): LockedFilters {
  const hasBlank = ([key, value]: [string, string | string[]]) => {
    const { operator } = parseFilterKey(key, []);
    return (includes(operator) || excludes(operator)) && [value].flat().some((each) => each.trim() === '');
  };
  const entries = Object.entries(locks);
  const stored = Object.fromEntries(entries.filter((lock) => !hasBlank(lock)));
  for (const [key, value] of entries.filter(hasBlank)) {
    const { field, operator } = parseFilterKey(key, []);
    const listKey = `${field.name}.${excludes(operator) ? 'notIn' : 'in'}`;
    const [values, present] = [[value].flat(), stored[listKey]];
    const both = (other: string[]) =>
      excludes(operator) ? [...other, ...values] : values.filter((each) => other.includes(each));
    stored[listKey] = JSON.stringify(present === undefined ? values : both(parseList(present)));
  }
  return stored;
}

const includes = (operator: Operator) => operator === 'eq' || operator === 'in';

/** The wanted locks that the present ones do not hold already. */
export function missingLocks(wanted: LockedFilters, present: LockedFilters): LockedFilters {
  const implies = (
    key: string,
    value: string | string[],
    otherKey: string,
    otherValue: string | string[],
  ) => {
    const [one, other] = [parseFilterKey(key, []), parseFilterKey(otherKey, [])];
    if (!sameName(one.field.name, other.field.name)) return false;
    const [values, otherValues] = [valuesOf(one.operator, value), valuesOf(other.operator, otherValue)];
    if (excludes(one.operator) && excludes(other.operator))
      return values.every((each) => otherValues.includes(each));
    const isAlike = one.operator === other.operator || (includes(one.operator) && includes(other.operator));
    return isAlike && JSON.stringify(values) === JSON.stringify(otherValues);
  };
  return Object.fromEntries(
    Object.entries(wanted).filter(
      ([key, value]) => !Object.entries(present).some((lock) => implies(key, value, ...lock)),
    ),
  );
}

/** Of a render with filters, the widgets that would show nothing if those with these keys were locks. */
export const widgetsHiddenBy = (keys: string[], widgets: RenderedWidget[]) =>
  widgets.filter(({ ignoredFilters }) => ignoredFilters.some((key) => keys.includes(key)));
