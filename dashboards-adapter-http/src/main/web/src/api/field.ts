export type FieldType = 'text' | 'number' | 'boolean' | 'date' | 'timestamp' | 'uuid';

export interface Field {
  name: string;
  label: string;
  type: FieldType;
  currencyCode?: string | null;
}

export type FieldValue = string | number | boolean | null;

export type Row = Record<string, FieldValue | undefined>;
