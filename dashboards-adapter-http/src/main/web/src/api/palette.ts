import type { Field } from './field';

export interface Setting {
  /** A dotted path into the config; for a metric or a query, a member of the widget itself. */
  member: string;
  label: string;
  type: 'text' | 'longText' | 'number' | 'flag' | 'choice' | 'field' | 'fields' | 'sort' | 'metric' | 'query';
  required: boolean;
  defaultValue: unknown;
  choices: { value: string; label: string }[];
  fieldTypes: string[];
  when: { member: string; values: string[] }[];
}

export interface PaletteKind {
  widgetType: string;
  label: string;
  description: string | null;
  /** A good size on 12 columns. */
  width: number;
  height: number;
  minWidth: number;
  minHeight: number;
  appType: string | null;
  settings: Setting[];
}

/** What a caller can build one dashboard from. */
export interface Palette {
  kinds: PaletteKind[];
  queries: { name: string; columns: Field[] }[];
  metrics: { name: string }[];
}
