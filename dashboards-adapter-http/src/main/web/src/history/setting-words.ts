import { parseExactJson } from '../api/exact-json';
import { sourceLabel } from '../editor/form/source-names';
import { describeFilter } from '../filters/filter';
import { regionalSettings } from '../format/regional-settings';
import { optionalMessage, t, type MessageKey } from '../language/messages';
import { describePeriod } from '../period/period-words';

/** The members that the editor's form has a name for. The others are under `history.settings`. */
const LABELS: Record<string, MessageKey> = {
  widgetType: 'editor.form.kind',
  queryName: 'editor.form.query',
  chartType: 'editor.form.chartType',
  measures: 'editor.measures.title',
  name: 'editor.measures.name',
  label: 'editor.measures.label',
  formula: 'editor.measures.formula',
  where: 'editor.measures.where',
  hidden: 'editor.measures.isHidden',
  show: 'editor.measures.show',
  window: 'editor.measures.window',
  axis: 'editor.measures.axis',
  column: 'editor.measures.column',
  percentile: 'editor.aggregations.Percentile',
  metric: 'history.settings.metricName',
  valueField: 'history.settings.field',
  valueKind: 'editor.format.valueKind',
  decimals: 'editor.format.decimals',
  prefix: 'editor.format.prefix',
  suffix: 'editor.format.suffix',
  compact: 'editor.format.compact',
  groupBy: 'editor.keys.groupBy',
  seriesBy: 'editor.keys.seriesBy',
  rowFields: 'editor.keys.rows',
  columnFields: 'editor.keys.columns',
  visibleColumns: 'editor.keys.columns',
  filters: 'editor.scope.filters',
  ignoreFilters: 'editor.scope.ignored',
  period: 'period.label',
  timeField: 'editor.scope.timeField',
  compare: 'editor.scope.compare',
  sort: 'editor.order.sort',
  limit: 'editor.order.limit',
  seriesLimit: 'editor.order.seriesLimit',
  pageSize: 'editor.order.pageSize',
  having: 'editor.order.having',
  colors: 'editor.colors.title',
  color: 'editor.colors.color',
  type: 'editor.table.ruleType',
  url: 'editor.table.address',
  content: 'editor.text.content',
  contentLocalizationKey: 'editor.text.content',
  altLocalizationKey: 'history.settings.alt',
};

/** Where the names of a member's choices are. */
const CHOICES: Record<string, string> = {
  widgetType: 'editor.kinds',
  chartType: 'editor.chartTypes',
  aggregation: 'editor.aggregations',
  timeBucket: 'editor.timeUnits',
  sparkline: 'editor.timeUnits',
  show: 'editor.shows',
  axis: 'editor.axes',
  display: 'editor.displays',
  valueKind: 'editor.valueKinds',
  compare: 'editor.comparisons',
  color: 'editor.colors',
  type: 'editor.ruleTypes',
  operator: 'filters.operators',
  control: 'history.values',
  style: 'history.values',
  kind: 'history.values',
};

/** The members whose values are the declared names of queries, metrics or fields. */
const NAMES = /^(queryName|metric(Name)?|sort|ignoreFilters|(group|series)By)$|(field|column)s?$/i;

/** Lines of `member: value`, as the server lists a change of settings, in the words of the editor. */
export function settingsInWords(lines: string): string {
  return lines
    .split('\n')
    .flatMap((line) => {
      const [, member, text] = /^(?:config\.)?(.+?): (.*)$/s.exec(line) ?? [];
      if (member === undefined || text === undefined) return line;
      const value = parsed(text);
      return member === 'configJson' && isObject(value)
        ? membersInWords(value)
        : membersInWords({ [member]: value });
    })
    .join('\n');
}

const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function parsed(text: string): unknown {
  try {
    return parseExactJson(text, true);
  } catch {
    return text;
  }
}

const membersInWords = (members: object) =>
  Object.entries(members).map(([member, value]) => `${labelOf(member)}: ${valueInWords(member, value)}`);

/** Only its own name can describe the member of a plugin or of a Grafana document. */
function labelOf(member: string): string {
  if (Object.hasOwn(LABELS, member)) return t(LABELS[member] as MessageKey);
  const known =
    optionalMessage(`history.settings.${member}`) ??
    (member === 'title' ? undefined : optionalMessage(`editor.appearance.${member}`));
  return known ?? sourceLabel(member).replace(/^./, (initial) => initial.toUpperCase());
}

function valueInWords(member: string, value: unknown): string {
  if (value === null) return t('noValue');
  if (member === 'compare' && value === true) return textInWords(member, 'PreviousPeriod');
  if (typeof value === 'boolean') return t(value ? 'yes' : 'no');
  if (Array.isArray(value)) return value.map((item) => valueInWords(member, item)).join(', ') || t('noValue');
  if (!isObject(value)) return textInWords(member, String(value));
  const entries = Object.entries(value) as [string, string | string[]][];
  if (['filters', 'where', 'having'].includes(member))
    return entries
      .map(([key, each]) => describeFilter(key, [each].flat().map(String), [], regionalSettings()))
      .join(', ');
  if (member === 'colors')
    return entries.map(([label, color]) => `${label} (${valueInWords('color', color)})`).join(', ');
  return `(${membersInWords(value).join(', ')})`;
}

function textInWords(member: string, text: string): string {
  if (member === 'period') return describePeriod(text, regionalSettings().locale);
  if (Object.hasOwn(CHOICES, member))
    return optionalMessage(`${CHOICES[member]}.${text}`) ?? optionalMessage(`history.values.${text}`) ?? text;
  if (!NAMES.test(member)) return text;
  const [, descending, name = '', unit] = /^(-?)(.*?)(?::([^:]+))?$/s.exec(text) ?? [];
  const note = descending
    ? t('editor.order.descending')
    : unit && (optionalMessage(`editor.timeUnits.${unit}`) ?? unit);
  return note ? `${sourceLabel(name)} (${note})` : sourceLabel(name);
}
