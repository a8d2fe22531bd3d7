import type { Palette } from '../../api/palette';
import type { ChartType } from './chart-types';
import type { Measure } from './measure';

/** The kinds that have a form of their own, and between which a widget can switch. */
export const ANALYSIS_KINDS = ['Kpi', 'Chart', 'Pivot', 'Table', 'Markdown'] as const;

export const isAnalysisKind = (kind: string) => ANALYSIS_KINDS.some((each) => each === kind);

export const SCOPE_MEMBERS = ['filters', 'period', 'timeField', 'ignoreFilters'] as const;

export const COMPARISONS = ['PreviousPeriod', 'PreviousYear'] as const;

export const DISPLAYS = ['Number', 'Progress', 'Gauge'] as const;

export type ConfigFilters = Record<string, string | string[]>;

export interface CellRule {
  column?: string;
  type?: string;
  operator?: string;
  value?: string;
  color?: string;
}

/** Config members under their own names, except for the last two. */
export interface Options {
  filters?: ConfigFilters;
  period?: string;
  timeField?: string;
  ignoreFilters?: true | string[];
  compare?: string[];
  sparkline?: string;
  goal?: number;
  display?: string;
  isHigherBetter?: boolean;
  chartType?: ChartType;
  sort?: string[];
  having?: ConfigFilters;
  limit?: number;
  seriesLimit?: number;
  stacked?: boolean;
  labels?: boolean;
  logScale?: boolean;
  colors?: Record<string, string>;
  totals?: boolean;
  heatmap?: boolean;
  visibleColumns?: string[];
  pageSize?: number;
  rules?: CellRule[];
  links?: Record<string, string>;
  content?: string;
  /** The `sort` of a table that lists rows, which names columns and not measures. */
  rowSort?: string[];
  /** The `field` of a box plot. */
  boxField?: string;
}

/** All that the user has set, for every kind at once. A kind writes only its part, so switching loses nothing. */
export interface Analysis {
  kind: string;
  queryName: string | null;
  measures: Measure[];
  /** A pivot's row keys. A chart groups by the first, and a table by these and the column keys. */
  rowKeys: string[];
  /** A pivot's column keys. A chart splits into series by the first. */
  columnKeys: string[];
  /** Whether a table shows the query's rows, and not groups. */
  listsRows: boolean;
  options: Options;
  /** What this was before its gaps were filled. The next edit accepts the suggestions, and drops it. */
  beforeSuggestions?: Analysis;
  /** What this was when the user left each other query. */
  onOtherQueries?: Record<string, Analysis>;
}

export type Query = Palette['queries'][number];

export type Metric = Palette['metrics'][number];

/** A query and the metrics on it. It is empty for a query that the caller may not build with. */
export interface Source {
  columns: Query['columns'];
  timeColumn: string | null;
  metrics: Metric[];
}

export function sourceOf({ queries, metrics }: Palette, queryName: string | null): Source {
  const query = queries.find(({ name }) => name === queryName);
  return {
    columns: query?.columns ?? [],
    timeColumn: query?.timeColumn ?? null,
    metrics: metrics.filter((metric) => metric.queryName === queryName),
  };
}

export const isTemporal = (column?: { type: string }) =>
  column?.type === 'date' || column?.type === 'timestamp';

export const chartTypeOf = ({ kind, options }: Analysis) =>
  kind === 'Chart' ? (options.chartType ?? 'Bar') : undefined;

export const showsRows = ({ kind, listsRows }: Analysis) => kind === 'Table' && listsRows;

export const usesMeasures = (analysis: Analysis) =>
  !showsRows(analysis) && chartTypeOf(analysis) !== 'BoxPlot';

/** Text and plugins can do without a list of measures. */
export const needsMeasures = (analysis: Analysis) =>
  isAnalysisKind(analysis.kind) && analysis.kind !== 'Markdown' && usesMeasures(analysis);
