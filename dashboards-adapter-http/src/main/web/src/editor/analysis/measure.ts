import type { Field } from '../../api/field';
import { t } from '../../language/messages';
import { sameName } from '../form/config-paths';
import { sourceLabel } from '../form/source-names';
import type { ConfigFilters, Source } from './analysis';

export const AGGREGATIONS = [
  'Count',
  'CountDistinct',
  'Sum',
  'Avg',
  'Min',
  'Max',
  'Median',
  'Percentile',
] as const;

export const SHOWS = ['ShareOfTotal', 'ShareOfBucket', 'RunningTotal', 'MovingAverage', 'Change'] as const;

export const VALUE_KINDS = ['Number', 'Count', 'Currency', 'Percentage', 'Duration', 'Date'] as const;

export const MEASURE_TYPES = ['Bar', 'Line', 'Area'] as const;

export const MAX_MEASURES = 20;

/** Tells measures apart while they are renamed and moved. Being a symbol, it is copied but never written. */
export const IDENTITY = Symbol('identity');

export interface MeasureFormat {
  valueKind?: string;
  decimals?: number;
  compact?: boolean;
  prefix?: string;
  suffix?: string;
}

/** Where a measure's figure comes from. */
export interface Definition {
  aggregation?: string;
  field?: string;
  percentile?: number;
  metric?: string;
  formula?: string;
}

/** An entry of `measures`. It may hold further members, which are kept. */
export interface Measure extends Definition {
  [IDENTITY]: symbol;
  name?: string;
  label?: string;
  where?: ConfigFilters;
  show?: string;
  window?: number;
  hidden?: boolean;
  format?: MeasureFormat;
  chartType?: string;
  axis?: string;
}

export const newMeasure = (members: Omit<Measure, typeof IDENTITY>): Measure => ({
  ...members,
  [IDENTITY]: Symbol(),
});

export const columnNamed = <Column extends Field>(columns: Column[], name: string | undefined) =>
  name === undefined ? undefined : columns.find((column) => sameName(column.name, name));

export function columnsFor(aggregation: string, columns: Field[]): Field[] {
  if (aggregation === 'Count') return [];
  if (aggregation === 'CountDistinct') return columns.filter(({ type }) => type !== 'geography');
  const types = aggregation === 'Min' || aggregation === 'Max' ? ['number', 'date', 'timestamp'] : ['number'];
  return columns.filter(({ type }) => types.includes(type));
}

/** The column that is most likely meant: an id for a distinct count, and otherwise money or another quantity. */
export function likelyColumn(aggregation: string, columns: Field[]): Field | undefined {
  const fitting = columnsFor(aggregation, columns);
  const isId = ({ name }: Field) => /(^id|_id|Id|ID)$/.test(name);
  const best =
    aggregation === 'CountDistinct'
      ? fitting.find(isId)
      : (fitting.find(({ currencyCode }) => currencyCode) ??
        fitting.find((column) => column.type === 'number' && !isId(column)));
  return best ?? fitting[0];
}

/** With another function. It keeps its column if that still fits. */
export function aggregated(measure: Definition, aggregation: string, columns: Field[]): Definition {
  const kept = measure.aggregation === 'CountDistinct' ? undefined : measure.field;
  return {
    aggregation,
    field: (columnNamed(columnsFor(aggregation, columns), kept) ?? likelyColumn(aggregation, columns))?.name,
    percentile: aggregation === 'Percentile' ? (measure.percentile ?? 0.95) : undefined,
  };
}

export function redefined(measure: Measure, definition: Definition): Measure {
  const none = {
    aggregation: undefined,
    field: undefined,
    percentile: undefined,
    metric: undefined,
    formula: undefined,
  };
  return { ...measure, ...none, ...definition };
}

/** The name that the server gives a measure without one. */
export function defaultName({
  metric,
  formula,
  aggregation = 'Count',
  field,
  percentile,
}: Definition): string {
  if (metric !== undefined) return metric;
  if (formula !== undefined) return 'Formula';
  if (aggregation === 'Count') return aggregation;
  return `${aggregation}${aggregation === 'Percentile' ? ` ${percentile}` : ''} of ${field}`;
}

/** Each measure's name. One that would be used twice gets a number, and a typed name has the first claim. */
export function namesOf(measures: Measure[]): string[] {
  const names = new Map<Measure, string>();
  for (const measure of measures.toSorted((one, other) => Number(!one.name) - Number(!other.name))) {
    const wanted = measure.name || defaultName(measure);
    const isTaken = (name: string) => [...names.values()].some((each) => sameName(each, name));
    let name = wanted;
    for (let number = 2; isTaken(name); number++) name = `${wanted} ${number}`;
    names.set(measure, name);
  }
  return measures.map((measure) => names.get(measure) ?? '');
}

export const percentOf = (fraction: number) => Number((fraction * 100).toPrecision(14));

/** A measure in words, such as "Average Amount". */
export function measureLabel(measure: Measure, { columns }: Source): string {
  const { label, name, metric, formula, field = '', percentile = 0 } = measure;
  if (label) return label;
  if (name) return /\s/.test(name) ? name : sourceLabel(name);
  if (metric !== undefined) return sourceLabel(metric);
  if (formula !== undefined) return t('editor.measures.formula');
  const aggregation = AGGREGATIONS.find((each) => each === measure.aggregation);
  if (!aggregation) return defaultName(measure);
  return t(`editor.measureNames.${aggregation}`, {
    field: columnNamed(columns, field)?.label ?? field,
    percent: percentOf(percentile),
  });
}

/** The measures as fields that can be sorted, filtered or named in a formula. */
export function measureFields(measures: Measure[], source: Source): Field[] {
  const names = namesOf(measures);
  const labels = measures.map((measure) => measureLabel(measure, source));
  return labels.map((label, index) => {
    const name = names[index] ?? '';
    return {
      name,
      label: labels.indexOf(label) === labels.lastIndexOf(label) ? label : name,
      type: 'number',
    };
  });
}
