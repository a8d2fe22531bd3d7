import type { Field, FieldValue } from '../api/field';
import { parseFilterKey, type Filters } from './filter';

/** Lets a click in a widget filter the whole dashboard, by the fields that it can be filtered by. */
export class CrossFilter {
  constructor(
    private readonly fields: Field[],
    private readonly apply: (filters: Filters) => void,
  ) {}

  get isAvailable(): boolean {
    return this.fields.length > 0;
  }

  canFilterBy(name: string): boolean {
    return this.fields.includes(parseFilterKey(name, this.fields).field);
  }

  filterBy(filters: Filters): void {
    // Widgets spell a name in their own case, but a second click must replace the first one's filter.
    const applicable = Object.entries(filters).flatMap(([key, value]) => {
      const { field, operator } = parseFilterKey(key, this.fields);
      return this.fields.includes(field) ? [[`${field.name}.${operator}`, value] as const] : [];
    });
    if (applicable.length > 0) this.apply(Object.fromEntries(applicable));
  }
}

/** The filter that keeps the rows of one group. */
export function keyFilter(field: string, key: FieldValue): Filters {
  return key === null ? { [`${field}.isNull`]: 'true' } : { [`${field}.eq`]: String(key) };
}
