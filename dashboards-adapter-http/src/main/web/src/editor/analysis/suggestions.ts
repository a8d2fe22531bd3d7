import type { Field } from '../../api/field';
import { chartTypeOf, isTemporal, needsMeasures, showsRows, type Analysis, type Source } from './analysis';
import { needsSeries, suitsTime } from './chart-types';
import { keyFor, parseKey } from './group-keys';
import {
  columnNamed,
  columnsFor,
  defaultName,
  likelyColumn,
  measureLabel,
  namesOf,
  newMeasure,
  type Definition,
  type Measure,
} from './measure';

const PLACE = /country|state|land|staat/i;
const STAGE = /stage|step|status|phase|stufe/i;

/** Fills the gaps that would keep the widget's kind or chart type from showing something. */
export function withSuggestions(analysis: Analysis, source: Source): Analysis {
  const type = chartTypeOf(analysis);
  const measures = [...analysis.measures];
  const wanted = type === 'Scatter' ? 2 : Number(needsMeasures(analysis) && analysis.queryName !== null);
  while (measures.filter(({ hidden }) => !hidden).length < wanted)
    measures.push(nextMeasure(measures, source));
  const options = { ...analysis.options };
  if (type === 'BoxPlot')
    options.boxField ??= (
      columnNamed(columnsFor('Median', source.columns), measures[0]?.field) ??
      likelyColumn('Median', source.columns)
    )?.name;
  const shown = measures.findIndex(({ hidden }) => !hidden);
  if (analysis.kind === 'Markdown' && measures[shown])
    options.content ??= `${measureLabel(measures[shown], source)}: **{{${namesOf(measures)[shown]}}}**`;
  return { ...analysis, ...suggestedKeys(analysis, source), measures, options, beforeSuggestions: analysis };
}

/** A measure that the widget does not have yet. Those that add up come first, since they suit every chart. */
export function nextMeasure(measures: Measure[], { metrics, columns }: Source): Measure {
  const metricsBy = (aggregation: string) =>
    metrics.filter((metric) => metric.aggregation === aggregation && metric.isHigherBetter);
  const [sums, counts] = [metricsBy('Sum'), metricsBy('Count')];
  const field = likelyColumn('Sum', columns)?.name;
  const candidates: Definition[] = [
    ...[...sums, ...counts].map(({ name }) => ({ metric: name })),
    ...(counts.length === 0 ? [{ aggregation: 'Count' }] : []),
    ...metrics.map(({ name }) => ({ metric: name })),
    ...(field === undefined ? [] : ['Sum', 'Avg'].map((aggregation) => ({ aggregation, field }))),
  ];
  const taken = measures.map(defaultName);
  return newMeasure(
    candidates.find((each) => !taken.includes(defaultName(each))) ?? { aggregation: 'Count' },
  );
}

function suggestedKeys(
  analysis: Analysis,
  { columns, timeColumn }: Source,
): Pick<Analysis, 'rowKeys' | 'columnKeys'> {
  const { kind, measures } = analysis;
  let { rowKeys, columnKeys } = analysis;
  const type = chartTypeOf(analysis);
  const columnOf = (key = '') => columnNamed(columns, parseKey(key, columns).field);
  const categories = columns.filter(
    (column) => ['text', 'boolean'].includes(column.type) && !/(^id|_id|Id|ID)$/.test(column.name),
  );
  const times = [columnNamed(columns, timeColumn ?? undefined) ?? [], columns.filter(isTemporal)].flat();
  const named = (pattern: RegExp) => categories.filter(({ name }) => pattern.test(name));
  const firstUnused = (...preferred: Field[]) => {
    const used = [...rowKeys, ...columnKeys].map(columnOf);
    const column = [...preferred, ...categories, ...times, ...columnsFor('CountDistinct', columns)].find(
      (each) => !used.some((other) => other === each),
    );
    return column ? [keyFor(column)] : [];
  };
  if (type === 'Regions' && columnOf(rowKeys[0])?.type !== 'text' && named(PLACE).length > 0)
    rowKeys = [...firstUnused(...named(PLACE)), ...rowKeys];
  if (type && rowKeys.length === 0 && !(type === 'Funnel' && measures.length > 1))
    rowKeys = firstUnused(...(suitsTime(type) ? times : type === 'Funnel' ? named(STAGE) : []));
  if (needsSeries(type) && columnKeys.length === 0)
    [rowKeys, columnKeys] =
      rowKeys.length > 1 ? [rowKeys.slice(0, 1), rowKeys.slice(1)] : [rowKeys, firstUnused()];
  if (
    (kind === 'Pivot' || (kind === 'Table' && !showsRows(analysis))) &&
    rowKeys.length + columnKeys.length === 0
  )
    rowKeys = firstUnused();
  return { rowKeys, columnKeys };
}

/** A gauge or a progress bar that never had a goal gets a round one above its figure. */
export function withSuggestedGoal(analysis: Analysis, value: number): Analysis {
  const { kind, options } = analysis;
  if (kind !== 'Kpi' || (options.display ?? 'Number') === 'Number' || 'goal' in options) return analysis;
  return { ...analysis, options: { ...options, goal: goalAbove(value) } };
}

function goalAbove(value: number): number {
  if (!(value > 0)) return 100;
  const step = 10 ** Math.floor(Math.log10(value));
  return Number(((Math.floor(value / step) + 1) * step).toPrecision(2));
}
