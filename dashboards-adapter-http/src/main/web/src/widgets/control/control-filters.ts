import type { Schemas } from '../../api/schemas';
import { parseFilterKey, sameName, valuesOf, type Filters, type Operator } from '../../filters/filter';
import { listText } from '../../filters/value-list';

export type ControlSnapshot = Schemas['ControlSnapshot'];

/** What it takes to turn a control's values into filters. */
export type Control = Pick<ControlSnapshot, 'control' | 'field' | 'fieldType' | 'defaultValues'>;

/** What a control is set to: nothing, its values, or for a Range both ends, of which an open one is empty text. */
export type Choice = (string | null)[];

/** What each control sets, which is all that a public link takes. */
export const OPERATORS: Record<Control['control'], Operator[]> = {
  Select: ['eq', 'isNull'],
  MultiSelect: ['in', 'isNull'],
  Search: ['contains'],
  Range: ['gte', 'lte'],
  Toggle: ['eq'],
  Grain: [],
};

const DAY_LENGTH = 'yyyy-mm-dd'.length;

/** A plugin may be named Control too. */
export const isControlSnapshot = (snapshot: unknown): snapshot is ControlSnapshot =>
  typeof snapshot === 'object' && snapshot !== null && 'control' in snapshot && 'defaultValues' in snapshot;

export const isOnField = ({ field }: Control, key: string) =>
  field !== null && sameName(parseFilterKey(key, []).field.name, field);

const operatorOf = (key: string) => parseFilterKey(key, []).operator;

function isOneOf(operators: Operator[], control: Control, [key, value]: [string, string]): boolean {
  const operator = operatorOf(key);
  return (
    isOnField(control, key) &&
    operators.includes(operator) &&
    (operator !== 'isNull' || /^(true)?$/i.test(value))
  );
}

export const offers = (control: Control, filter: [string, string]) =>
  isOneOf(OPERATORS[control.control], control, filter);

/** A list also shows and replaces the value that a click on a chart has chosen. */
function ownFilters(control: Control, filters: Filters): [string, string][] {
  const isList = control.control === 'Select' || control.control === 'MultiSelect';
  const operators: Operator[] = isList ? ['eq', 'in', 'isNull'] : OPERATORS[control.control];
  return Object.entries(filters).filter((filter) => isOneOf(operators, control, filter));
}

export function choiceOf(control: Control, filters: Filters): Choice {
  const own = ownFilters(control, filters);
  if (control.control === 'Range') {
    const end = (operator: Operator) => own.find(([key]) => operatorOf(key) === operator)?.[1] ?? '';
    const length = control.fieldType === 'number' ? undefined : DAY_LENGTH;
    return own.length > 0 ? [end('gte').slice(0, length), end('lte').slice(0, length)] : [];
  }
  const lists = own.map(([key, value]): Choice =>
    operatorOf(key) === 'isNull' ? [null] : valuesOf(operatorOf(key), value),
  );
  // Several filters leave only what all of them allow.
  return [...new Set(lists[0])].filter((value) => lists.every((list) => list.includes(value)));
}

export function filtersFor({ control, field, fieldType }: Control, choice: Choice): Filters {
  const values = choice.filter((value) => value !== null);
  const [first = '', second = ''] = values;
  if (field === null || choice.length === 0) return {};
  if (choice.includes(null)) return { [`${field}.isNull`]: 'true' };
  if (control === 'MultiSelect') return { [`${field}.in`]: listText(values) };
  if (control === 'Search') return first.trim() === '' ? {} : { [`${field}.contains`]: first };
  if (control !== 'Range') return { [`${field}.eq`]: first };
  const endsWithADay = fieldType === 'timestamp' && second.length === DAY_LENGTH;
  return {
    ...(first && { [`${field}.gte`]: first }),
    ...(second && { [`${field}.lte`]: endsWithADay ? `${second}T23:59:59.999999` : second }),
  };
}

export function withChoice(control: Control, filters: Filters, choice: Choice): Filters {
  const replaced = ownFilters(control, filters).map(([key]) => key);
  const kept = Object.entries(filters).filter(([key]) => !replaced.includes(key));
  return { ...Object.fromEntries(kept), ...filtersFor(control, choice) };
}

/** The keys of the filters that a control shows exactly as they are, and that therefore need no chip. */
export function keysShownBy(control: Control, filters: Filters): string[] {
  const own = ownFilters(control, filters);
  const choice = choiceOf(control, filters);
  if (control.control === 'Toggle' && choice[0] !== 'true') return [];
  const isExact =
    control.control === 'Range'
      ? own.every(
          ([key, value]) => filtersFor(control, choice)[`${control.field}.${operatorOf(key)}`] === value,
        ) && choice.every((end) => /^(|-?\d+(\.\d+)?|\d{4}-\d\d-\d\d)$/.test(end ?? ''))
      : own.length === 1 && choice.length > 0;
  return isExact ? own.map(([key]) => key) : [];
}

/** No filter means "these values or null", so null is chosen alone. */
export function toggled(choice: Choice, value: string | null): Choice {
  if (choice.includes(value)) return choice.filter((other) => other !== value);
  return value === null ? [null] : [...choice.filter((other) => other !== null), value];
}
