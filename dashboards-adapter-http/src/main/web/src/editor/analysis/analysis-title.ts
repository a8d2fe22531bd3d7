import { interfaceLanguage, t } from '../../language/messages';
import { sameName } from '../form/config-paths';
import { sourceLabel } from '../form/source-names';
import { chartTypeOf, showsRows, type Analysis, type Source } from './analysis';
import { DATE_PARTS, drawsOneMeasure, keysInUse, parseKey, TIME_BUCKETS } from './group-keys';
import { columnNamed, measureLabel, SHOWS, type Measure } from './measure';

const MAX_NAMED = 3;
const MAX_TITLE_LENGTH = 200;

/** What is measured and by what, such as "Average order value by month". Undefined if nothing is yet. */
export function analysisTitle(analysis: Analysis, source: Source): string | undefined {
  const subjects = subjectsOf(analysis, source);
  if (subjects.length === 0) return undefined;
  const what = listed(subjects.map((words, index) => (index === 0 ? words : inSentence(words))));
  const keys = keysInUse(analysis).map((key) => inSentence(keyLabel(key, source)));
  const title = keys.length === 0 ? what : t('editor.form.titleBy', { source: what, field: listed(keys) });
  return title.slice(0, MAX_TITLE_LENGTH);
}

function subjectsOf(analysis: Analysis, source: Source): string[] {
  const { kind, queryName, measures, options } = analysis;
  const rows = queryName === null ? [] : [sourceLabel(queryName)];
  if (showsRows(analysis)) return rows;
  if (chartTypeOf(analysis) === 'BoxPlot') {
    const field = columnNamed(source.columns, options.boxField)?.label;
    return field ? [t('editor.titles.spread', { field: inSentence(field) })] : rows;
  }
  const words = (measure: Measure) => {
    const { name, label, aggregation, field } = measure;
    if (name || label) return measureLabel(measure, source);
    const column = columnNamed(source.columns, field)?.label ?? '';
    const plain =
      (aggregation === 'Count' && rows[0]) ||
      measureLabel(measure, source).replace(column, inSentence(column));
    const show = SHOWS.find((each) => each === measure.show);
    return show
      ? t('editor.titles.shown', { measure: plain, show: inSentence(t(`editor.shows.${show}`)) })
      : plain;
  };
  const visible = measures.filter(({ hidden }) => !hidden).map(words);
  return [...new Set(visible)].slice(0, kind === 'Kpi' || drawsOneMeasure(analysis) ? 1 : undefined);
}

function keyLabel(key: string, { columns, timeColumn }: Source): string {
  const { field, suffix } = parseKey(key, columns);
  const label = columnNamed(columns, field)?.label ?? field;
  const unit = [...TIME_BUCKETS, ...DATE_PARTS].find((each) => sameName(each, suffix));
  if (!unit) return label;
  const words = t(`editor.timeUnits.${unit}`);
  return field === timeColumn ? words : t('editor.titles.unitOf', { unit: words, field: inSentence(label) });
}

function listed(items: string[]): string {
  if (items.length > MAX_NAMED)
    return `${items.slice(0, 2).join(', ')} ${t('more', { count: items.length - 2 })}`;
  return new Intl.ListFormat(interfaceLanguage()).format(items);
}

/** English drops a label's capitals inside a sentence, but not those of an abbreviation. German nouns keep theirs. */
const inSentence = (words: string) =>
  interfaceLanguage().startsWith('en')
    ? words.replace(/\b\p{Lu}(?=\p{Ll})/gu, (initial) => initial.toLowerCase())
    : words;
