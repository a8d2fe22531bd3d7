import type { Palette } from '../../api/palette';
import { parseFilterKey } from '../../filters/filter';
import { sameName } from '../form/config-paths';
import {
  isTemporal,
  sourceOf,
  type Analysis,
  type ConfigFilters,
  type Options,
  type Source,
} from './analysis';
import { parseKey } from './group-keys';
import { columnNamed, columnsFor, namesOf, type Measure } from './measure';
import { withSuggestions } from './suggestions';

/** How a widget shows its data. */
export interface Presentation {
  kind?: string;
  listsRows?: boolean;
  options?: Pick<Options, 'chartType' | 'display'>;
}

/** As another kind or chart type. What was only suggested for the last one gives way to what suits this one. */
export function presentedAs(analysis: Analysis, presentation: Presentation, palette: Palette): Analysis {
  const chosen = analysis.beforeSuggestions ?? analysis;
  const next = { ...chosen, ...presentation, options: { ...chosen.options, ...presentation.options } };
  const queryName = next.queryName ?? (next.kind === 'Markdown' ? null : (palette.queries[0]?.name ?? null));
  return {
    ...withSuggestions({ ...next, queryName }, sourceOf(palette, queryName)),
    beforeSuggestions: next,
  };
}

/** On another query, with what fits its columns and metrics. Going back to a query brings back what did not. */
export function onQuery(analysis: Analysis, queryName: string | null, palette: Palette): Analysis {
  const { onOtherQueries, ...chosen } = analysis.beforeSuggestions ?? analysis;
  const source = sourceOf(palette, queryName);
  const earlier = onOtherQueries?.[queryName ?? ''];
  const { measures, rowKeys, columnKeys, options } = earlier ?? fitted(chosen, source);
  const { filters, timeField, visibleColumns, rowSort, boxField } = options;
  return withSuggestions(
    {
      ...chosen,
      queryName,
      measures: queryName === null ? [] : measures,
      rowKeys,
      columnKeys,
      options: { ...chosen.options, filters, timeField, visibleColumns, rowSort, boxField },
      onOtherQueries: { ...onOtherQueries, [chosen.queryName ?? '']: chosen },
    },
    source,
  );
}

function fitted(analysis: Analysis, source: Source): Analysis {
  const { columns } = source;
  const { filters, timeField, visibleColumns, rowSort, boxField } = analysis.options;
  const has = (name?: string) => columnNamed(columns, name) !== undefined;
  const hasKey = (key: string) => has(parseKey(key, columns).field);
  return {
    ...analysis,
    measures: fittingMeasures(analysis.measures, source),
    rowKeys: analysis.rowKeys.filter(hasKey),
    columnKeys: analysis.columnKeys.filter(hasKey),
    options: {
      filters:
        filters && Object.fromEntries(Object.entries(filters).filter(([key]) => canFilter(key, source))),
      timeField: isTemporal(columnNamed(columns, timeField)) ? timeField : undefined,
      visibleColumns: visibleColumns?.filter(has),
      rowSort: rowSort?.filter((item) => has(item.replace(/^-/, ''))),
      boxField: has(boxField) ? boxField : undefined,
    },
  };
}

const canFilter = (key: string, { columns }: Source) =>
  Boolean(columnNamed(columns, parseFilterKey(key, []).field.name)?.operators.length);

/** A measure goes whole if its filter does not fit, or it would show another figure under the same name. */
function fittingMeasures(measures: Measure[], source: Source): Measure[] {
  const metrics = source.metrics.map(({ name }) => name);
  const names = [...namesOf(measures), ...metrics];
  const among = (known: string[], name: string) => known.some((each) => sameName(each, name));
  const canApply = (where: ConfigFilters = {}) => Object.keys(where).every((key) => canFilter(key, source));
  const fits = ({ metric, formula, aggregation = 'Count', field }: Measure) => {
    if (metric !== undefined) return among(metrics, metric);
    if (formula !== undefined)
      return (formula.match(/(?<=\[)[^\]]+(?=])/g) ?? []).every((name) => among(names, name));
    return (
      aggregation === 'Count' || columnNamed(columnsFor(aggregation, source.columns), field) !== undefined
    );
  };
  const kept = measures.filter((measure) => fits(measure) && canApply(measure.where));
  return kept.length === measures.length ? kept : fittingMeasures(kept, source);
}
