import type { FieldType } from '../api/field';
import { fromLocalTime } from '../format/local-time';
import { takesNoValue, type Operator } from './filter';

/** Turns what was typed into the API's value. A typed date and time is meant in the dashboard's zone. */
export function filterValue(typed: string[], type: FieldType, operator: Operator, timeZone: string): string {
  if (takesNoValue(operator)) return 'true';
  if (operator === 'in') {
    const items = typed.flatMap((list) => list.split(',')).map((item) => item.trim());
    return items.filter(Boolean).join(',');
  }
  const toApi = (text: string) => (type === 'timestamp' ? fromLocalTime(text, timeZone).toISOString() : text);
  return typed.map(toApi).join(',');
}
