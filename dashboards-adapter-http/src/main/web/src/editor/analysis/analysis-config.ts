import { parseFilterKey } from '../../filters/filter';
import { sameName, type Config } from '../form/config-paths';
import {
  chartTypeOf,
  isAnalysisKind,
  SCOPE_MEMBERS,
  showsRows,
  usesMeasures,
  type Analysis,
  type Options,
  type Source,
} from './analysis';
import { isCartesian, mixesTypes, takesLogScale } from './chart-types';
import { keyFields, keysInUse, tableColumns } from './group-keys';
import { columnNamed, defaultName, namesOf } from './measure';

const BOX_PLOT_MEASURES = ['Min', 'Q1', 'Median', 'Q3', 'Max'];

/** The options that the widget's kind and chart type have a use for. */
export function optionsInUse(analysis: Analysis): (keyof Options)[] {
  const type = chartTypeOf(analysis);
  const keyCount = keysInUse(analysis).length;
  const when = (applies: boolean, ...names: (keyof Options)[]) => (applies ? names : []);
  switch (analysis.kind) {
    case 'Kpi':
      return ['compare', 'sparkline', 'goal', 'display', 'isHigherBetter', ...SCOPE_MEMBERS];
    case 'Chart':
      return [
        'chartType',
        'labels',
        'colors',
        ...when(type === 'BoxPlot', 'boxField'),
        ...when(keyCount > 0, 'sort', 'having', 'limit'),
        ...when(keyCount > 1, 'seriesLimit'),
        ...when(isCartesian(type), 'compare', 'goal', 'stacked'),
        ...when(takesLogScale(type), 'logScale'),
        ...SCOPE_MEMBERS,
      ];
    case 'Pivot':
      return ['having', 'totals', 'heatmap', ...SCOPE_MEMBERS];
    case 'Table':
      return [
        ...when(showsRows(analysis), 'visibleColumns', 'rowSort'),
        ...when(keyCount > 0, 'sort', 'having', 'totals'),
        'pageSize',
        'rules',
        'links',
        ...SCOPE_MEMBERS,
      ];
    case 'Markdown':
      return ['content', ...when(analysis.measures.length > 0, ...SCOPE_MEMBERS)];
    default:
      return [...SCOPE_MEMBERS];
  }
}

/** The names that `having` may use. */
export const measureNamesInUse = (analysis: Analysis) =>
  chartTypeOf(analysis) === 'BoxPlot' ? BOX_PLOT_MEASURES : namesOf(analysis.measures);

/** The options in use, without the entries that name a measure or a column which the widget does not have now. */
export function effectiveOptions(analysis: Analysis, source: Source): Options {
  const { sort, having = {}, rules, links = {}, display, goal } = analysis.options;
  const measures = measureNamesInUse(analysis);
  const keys = keyFields(analysis, source)
    .map(({ name }) => name)
    .slice(0, analysis.kind === 'Chart' ? 1 : undefined);
  const has = (names: string[], name: string) => names.some((each) => sameName(each, name));
  const columns = tableColumns(analysis, source);
  // Of a query that is not in the palette the columns are unknown, and nothing may be lost for that.
  const isColumn = (name?: string) => source.columns.length === 0 || columnNamed(columns, name) !== undefined;
  const options: Options = {
    ...analysis.options,
    chartType: chartTypeOf(analysis),
    sort: sort?.flatMap((item) => {
      const sign = item.startsWith('-') ? '-' : '';
      const name = item.slice(sign.length);
      if (has([...measures, ...keys, ...keysInUse(analysis)], name)) return [item];
      return sameName(name, 'key') && keys[0] ? [sign + keys[0]] : [];
    }),
    having: Object.fromEntries(
      Object.entries(having).filter(
        ([key]) => has(measures, key) || has(measures, parseFilterKey(key, []).field.name),
      ),
    ),
    rules: rules?.filter(({ column }) => isColumn(column)),
    links: Object.fromEntries(Object.entries(links).filter(([column]) => isColumn(column))),
    display: goal === undefined ? undefined : display,
  };
  return Object.fromEntries(optionsInUse(analysis).map((name) => [name, options[name]]));
}

/** The config that says just what the form shows. */
export function analysisConfig(analysis: Analysis, source: Source): Config {
  const { rowSort, boxField, ...options } = effectiveOptions(analysis, source);
  return withoutBlanks({
    ...keyMembers(analysis),
    measures: usesMeasures(analysis) ? measureMembers(analysis) : undefined,
    ...options,
    sort: options.sort ?? rowSort,
    field: boxField,
  });
}

function keyMembers(analysis: Analysis): Config {
  const keys = keysInUse(analysis);
  if (analysis.kind === 'Pivot') return { rowFields: analysis.rowKeys, columnFields: analysis.columnKeys };
  return analysis.kind === 'Chart' ? { groupBy: keys[0], seriesBy: keys[1] } : { groupBy: keys };
}

function measureMembers(analysis: Analysis): Config[] {
  const names = namesOf(analysis.measures);
  const keepsLook = mixesTypes(chartTypeOf(analysis)) || !isAnalysisKind(analysis.kind);
  return analysis.measures.map((measure, index) =>
    withoutBlanks({
      ...measure,
      name: measure.name || names[index] !== defaultName(measure) ? names[index] : undefined,
      window: measure.show === 'MovingAverage' ? measure.window : undefined,
      format: withoutBlanks({ ...measure.format }),
      chartType: keepsLook ? measure.chartType : undefined,
      axis: keepsLook ? measure.axis : undefined,
    }),
  );
}

const isBlank = (value: unknown) =>
  value == null || value === '' || (typeof value === 'object' && Object.keys(value).length === 0);

const withoutBlanks = (config: Config): Config =>
  Object.fromEntries(Object.entries(config).filter(([, value]) => !isBlank(value)));
