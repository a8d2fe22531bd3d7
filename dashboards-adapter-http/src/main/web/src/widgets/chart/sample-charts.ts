import type { FieldValue } from '../../api/field';
import { chartModel } from './chart-model';
import type { ChartMeasure, ChartSnapshot, Heading } from './chart-snapshot';

/* Snapshots for tests. */

export const SETTINGS = { locale: 'en-GB', timeZone: 'UTC' };

export const heading = (
  label: string,
  type: Heading['type'] = 'text',
  grouping?: Partial<Heading['grouping']>,
): Heading => ({
  name: label.toLowerCase(),
  labelLocalizationKey: label,
  label,
  type,
  currencyCode: null,
  measure: null,
  grouping: grouping
    ? { field: label, fieldType: type, timeBucket: null, datePart: null, binWidth: null, ...grouping }
    : null,
});

export const measure = (
  name: string,
  values: (number | null)[],
  more: Partial<ChartMeasure> = {},
): ChartMeasure => ({
  name,
  label: name,
  valueKind: 'Number',
  currency: null,
  format: { decimals: null, compact: null, prefix: null, suffix: null },
  approximate: false,
  show: 'Value',
  values,
  total: values.reduce<number>((all, value) => all + (value ?? 0), Number(more.other ?? 0)),
  other: null,
  previous: null,
  chartType: null,
  axis: 'Left',
  ...more,
});

export const series = (key: FieldValue, values: (number | null)[], isOther = false) => ({
  key,
  label: isOther ? 'Other' : String(key ?? '(null)'),
  values,
  isOther,
});

/** A bar chart of sums by team, unless `more` says otherwise. */
export function snapshotOf(
  keys: FieldValue[],
  measures: ChartMeasure[],
  more: Partial<ChartSnapshot> = {},
): ChartSnapshot {
  const { bucketHeader = heading('Team') } = more;
  const seriesHeader = more.seriesHeader ?? (more.series ? heading('Channel') : null);
  return {
    chartType: 'Bar',
    groupBy: bucketHeader?.label ?? null,
    groupByType: bucketHeader?.type ?? null,
    groupByLabel: bucketHeader?.label ?? null,
    timeBucket: bucketHeader?.grouping?.timeBucket ?? null,
    bucketHeader,
    seriesBy: seriesHeader?.label ?? null,
    seriesHeader,
    aggregation: 'Sum',
    field: 'Points',
    fieldLabel: 'Points',
    currency: null,
    buckets: keys.map((key, index) => ({
      key,
      label: String(key ?? '(null)'),
      value: measures[0]?.values[index] ?? null,
    })),
    total: measures[0]?.total ?? null,
    other: measures[0]?.other ?? null,
    measures,
    series: [],
    stacked: false,
    truncated: false,
    sorted: false,
    comparison: null,
    goal: null,
    labels: false,
    colors: {},
    logScale: false,
    ...more,
  };
}

export const modelOf = (...chart: Parameters<typeof snapshotOf>) =>
  chartModel(snapshotOf(...chart), [], { settings: SETTINGS });
