import type { WidgetSpec } from '../../api/editing-api';
import { parseExactJson } from '../../api/exact-json';
import type { Palette } from '../../api/palette';
import { asConfig, readMember, sameName, type Config } from '../form/config-paths';
import {
  COMPARISONS,
  DISPLAYS,
  isAnalysisKind,
  sourceOf,
  type Analysis,
  type ConfigFilters,
  type Options,
} from './analysis';
import { CHART_TYPES } from './chart-types';
import { TIME_BUCKETS } from './group-keys';
import { AGGREGATIONS, MEASURE_TYPES, newMeasure, SHOWS, VALUE_KINDS, type Measure } from './measure';

type Reader = (value: unknown) => unknown;

const text = (value: unknown) => (value == null ? undefined : String(value));
const number = (value: unknown) => (value == null || Number.isNaN(Number(value)) ? undefined : Number(value));
const flag = (value: unknown) => (value == null ? undefined : sameName(value, true));
const list = (value: unknown) => (value == null ? [] : [value].flat());
const texts = (value: unknown) => list(value).map(String);
const choice = (choices: readonly string[]) => (value: unknown) =>
  choices.find((each) => sameName(each, value)) ?? text(value);
const mapValues = <Value>(value: unknown, read: (member: unknown) => Value) =>
  Object.fromEntries(Object.entries(asConfig(value)).map(([name, member]) => [name, read(member)]));
const filters = (value: unknown): ConfigFilters =>
  mapValues(value, (each) => (Array.isArray(each) ? texts(each) : String(each)));
const sortKeys = (value: unknown) =>
  texts(value)
    .flatMap((keys) => keys.split(',').map((key) => key.trim()))
    .filter(Boolean);

/** The members that have a reader, in their usual spelling. The server ignores case, and takes "3" for 3. */
function known(config: unknown, readers: Record<string, Reader>): Config {
  return Object.fromEntries(
    Object.entries(readers).flatMap(([name, read]) => {
      const stored = readMember(config, name);
      return stored == null ? [] : [[name, read(stored)]];
    }),
  );
}

/** Reads an object, and keeps the members that have no reader. */
const object =
  (readers: Record<string, Reader>) =>
  (value: unknown): Config => ({
    ...known(value, readers),
    ...Object.fromEntries(
      Object.entries(asConfig(value)).filter(
        ([name]) => !Object.keys(readers).some((each) => sameName(each, name)),
      ),
    ),
  });

const measureMembers = object({
  name: (value) => text(value)?.trim(),
  label: text,
  aggregation: choice(AGGREGATIONS),
  field: text,
  percentile: number,
  metric: text,
  formula: text,
  where: filters,
  show: choice(SHOWS),
  window: number,
  hidden: flag,
  format: object({
    valueKind: choice(VALUE_KINDS),
    decimals: number,
    compact: flag,
    prefix: text,
    suffix: text,
  }),
  chartType: choice(MEASURE_TYPES),
  axis: choice(['Left', 'Right']),
});

const rule = object({
  column: text,
  type: choice(['Highlight', 'Scale', 'Bar']),
  operator: (value) => text(value)?.toLowerCase(),
  value: text,
  color: text,
});

const OPTIONS = {
  filters,
  period: text,
  timeField: text,
  ignoreFilters: (value) =>
    String(value) === 'true' ? true : texts(value).filter((each) => each !== 'false'),
  compare: (value) =>
    texts(value)
      .filter((each) => each !== 'false')
      .map((each) => (each === 'true' ? 'PreviousPeriod' : choice(COMPARISONS)(each))),
  sparkline: choice(TIME_BUCKETS),
  goal: number,
  display: choice(DISPLAYS),
  isHigherBetter: flag,
  chartType: choice(CHART_TYPES),
  sort: sortKeys,
  having: filters,
  limit: number,
  seriesLimit: number,
  stacked: flag,
  labels: flag,
  logScale: flag,
  colors: (value) => mapValues(value, String),
  totals: flag,
  heatmap: flag,
  visibleColumns: texts,
  pageSize: number,
  rules: (value) => list(value).map(rule),
  links: (value) => mapValues(value, String),
  content: text,
} satisfies Partial<Record<keyof Options, Reader>>;

export const OPTION_MEMBERS = Object.keys(OPTIONS);

/** Keeps the digits of a long id in a filter. */
export const configOf = ({ configJson }: WidgetSpec) => asConfig(parseExactJson(configJson ?? '{}'));

/** The query that a widget reads: the one that it names, or else its metric's. */
export function queryNameOf(spec: WidgetSpec, { metrics }: Palette): string | null {
  const config = configOf(spec);
  const named = text(readMember(config, 'queryName')) ?? spec.queryName;
  const ofMetric = metrics.find(({ name }) => sameName(name, metricNameOf(spec, config)))?.queryName ?? null;
  return isMetricKpi(spec, config) ? (ofMetric ?? named) : (named ?? ofMetric);
}

const metricNameOf = (spec: WidgetSpec, config: Config) =>
  text(readMember(config, 'metricName')) ?? spec.metricName ?? undefined;

const isMetricKpi = ({ widgetType }: WidgetSpec, config: Config) =>
  widgetType === 'Kpi' &&
  sameName(readMember(config, 'kind') ?? 'metric', 'metric') &&
  list(readMember(config, 'measures')).length === 0;

/** A widget as the server reads it, also in the shapes that name a single figure. */
export function readAnalysis(spec: WidgetSpec, palette: Palette): Analysis {
  const config = configOf(spec);
  const kind = spec.widgetType;
  const queryName = queryNameOf(spec, palette);
  const listed = list(readMember(config, 'measures')).map(measureOf);
  const { rowKeys, columnKeys } = keysOf(kind, config);
  const listsRows = kind === 'Table' && rowKeys.length === 0 && listed.length === 0;
  const { sort, isHigherBetter, ...options } = known(config, OPTIONS) as Options;
  const isBoxPlot = kind === 'Chart' && options.chartType === 'BoxPlot';
  const isSingle = listed.length === 0 && isAnalysisKind(kind) && !listsRows && !isBoxPlot;
  return {
    kind,
    queryName,
    measures: isSingle ? singleMeasure(spec, config, sourceOf(palette, queryName).metrics) : listed,
    rowKeys,
    columnKeys,
    listsRows,
    options: {
      ...options,
      [listsRows ? 'rowSort' : 'sort']: sort,
      isHigherBetter: isMetricKpi(spec, config) ? undefined : isHigherBetter,
      boxField: isBoxPlot ? text(readMember(config, 'field')) : undefined,
    },
  };
}

function measureOf(stored: unknown): Measure {
  const measure = newMeasure(measureMembers(stored));
  return measure.field !== undefined && measure.aggregation === undefined
    ? { ...measure, aggregation: 'Sum' }
    : measure;
}

function keysOf(kind: string, config: Config): Pick<Analysis, 'rowKeys' | 'columnKeys'> {
  const keys = (member: string) => texts(readMember(config, member)).filter(Boolean);
  if (kind === 'Pivot') return { rowKeys: keys('rowFields'), columnKeys: keys('columnFields') };
  if (kind === 'Table') return { rowKeys: keys('groupBy'), columnKeys: [] };
  if (kind !== 'Chart') return { rowKeys: [], columnKeys: [] };
  const bucket = choice(TIME_BUCKETS)(readMember(config, 'timeBucket'));
  const bucketed = (key: string) =>
    bucket && !key.toLowerCase().endsWith(`:${bucket.toLowerCase()}`) ? `${key}:${bucket}` : key;
  return { rowKeys: keys('groupBy').map(bucketed), columnKeys: keys('seriesBy') };
}

function singleMeasure(spec: WidgetSpec, config: Config, metricsOfQuery: { name: string }[]): Measure[] {
  const kind = spec.widgetType;
  const member = (name: string) => readMember(config, name) ?? undefined;
  const metric = metricNameOf(spec, config);
  const ofMetric = metric === undefined ? [] : [newMeasure({ metric })];
  const aggregation = member('aggregation') ?? (kind === 'Pivot' ? member('valueAggregation') : undefined);
  const field = member(kind === 'Pivot' ? 'valueField' : 'field');
  if (isMetricKpi(spec, config)) return ofMetric;
  if (kind === 'Markdown') {
    if (!String(member('content')).includes('{{')) return [];
    if (aggregation === undefined) return ofMetric;
  }
  if (aggregation === undefined && field === undefined) {
    const readsMetric = kind !== 'Kpi' && metricsOfQuery.some(({ name }) => sameName(name, metric));
    return readsMetric ? ofMetric : [newMeasure({ aggregation: 'Count' })];
  }
  const isCount = sameName(aggregation, 'Count');
  return [measureOf({ aggregation, field: isCount ? undefined : field, percentile: member('percentile') })];
}
