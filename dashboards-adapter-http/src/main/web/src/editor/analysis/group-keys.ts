import type { Field } from '../../api/field';
import { chartTypeOf, isTemporal, showsRows, type Analysis, type Source } from './analysis';
import { isCartesian, takesSeries } from './chart-types';
import { columnNamed, measureFields } from './measure';

export const TIME_BUCKETS = ['Hour', 'Day', 'Week', 'Month', 'Quarter', 'Year'] as const;

export const DATE_PARTS = [
  'HourOfDay',
  'DayOfWeek',
  'DayOfMonth',
  'WeekOfYear',
  'MonthOfYear',
  'QuarterOfYear',
] as const;

/** A field to group by, and its time bucket, date part or bin width. */
export interface GroupKey {
  field: string;
  suffix?: string;
}

/** A declared name that holds a colon wins, as it does on the server. */
export function parseKey(key: string, columns: Field[]): GroupKey {
  const colon = columnNamed(columns, key) ? -1 : key.lastIndexOf(':');
  const name = colon < 0 ? key : key.slice(0, colon);
  return {
    field: columnNamed(columns, name)?.name ?? name,
    suffix: colon < 0 ? undefined : key.slice(colon + 1),
  };
}

export const keyText = ({ field, suffix }: GroupKey) => (suffix ? `${field}:${suffix}` : field);

/** A date starts out by month, since a group for each day or instant is rarely wanted. */
export const keyFor = (column: Field) =>
  keyText({ field: column.name, suffix: isTemporal(column) ? 'Month' : undefined });

/** The keys that the widget's kind groups by. */
export function keysInUse(analysis: Analysis): string[] {
  const { kind, rowKeys, columnKeys } = analysis;
  if (kind === 'Pivot' || (kind === 'Table' && !showsRows(analysis))) return [...rowKeys, ...columnKeys];
  if (kind !== 'Chart' || rowKeys.length === 0) return [];
  return [...rowKeys.slice(0, 1), ...(takesSeries(chartTypeOf(analysis)) ? columnKeys.slice(0, 1) : [])];
}

/** Whether the chart type has no room for more than its first measure. */
export function drawsOneMeasure(analysis: Analysis): boolean {
  const type = chartTypeOf(analysis);
  const keyCount = keysInUse(analysis).length;
  return type !== undefined && type !== 'Scatter' && keyCount > (isCartesian(type) ? 1 : 0);
}

/** The keys under the names by which a table knows them. A second key on one field keeps its suffix. */
export function keyFields(analysis: Analysis, { columns }: Source): Field[] {
  return keysInUse(analysis)
    .map((key) => parseKey(key, columns))
    .map(({ field, suffix }, index, keys) => {
      const column = columnNamed(columns, field) ?? { name: field, label: field, type: 'text' };
      const type = isTemporal(column) && DATE_PARTS.some((part) => part === suffix) ? 'number' : column.type;
      return keys.findIndex((other) => other.field === field) === index
        ? { ...column, type }
        : { name: field + (suffix ?? 'Value'), label: `${column.label} ${suffix ?? ''}`.trim(), type };
    });
}

/** The columns that a table shows. */
export function tableColumns(analysis: Analysis, source: Source): Field[] {
  const { measures, options } = analysis;
  if (!showsRows(analysis))
    return [
      ...keyFields(analysis, source),
      ...measureFields(measures, source).filter((_, index) => !measures[index]?.hidden),
    ];
  return options.visibleColumns?.length
    ? options.visibleColumns.map(
        (name) => columnNamed(source.columns, name) ?? { name, label: name, type: 'text' },
      )
    : source.columns.filter(({ type }) => type !== 'geography');
}
