import type { FieldType } from '../api/field';
import { fromLocalTime } from '../format/local-time';
import { takesList, takesNoValue, type Operator } from './filter';
import { listText } from './value-list';

/** Turns what was typed into the API's value. A typed date and time is meant in the dashboard's zone. */
export function filterValue(typed: string[], type: FieldType, operator: Operator, timeZone: string): string {
  if (takesNoValue(operator)) return 'true';
  const toApi = (text: string) => (type === 'timestamp' ? fromLocalTime(text, timeZone).toISOString() : text);
  if (takesList(operator)) return listText([...new Set(typed.filter(Boolean).map(toApi))]);
  return typed.map(toApi).join(',');
}
