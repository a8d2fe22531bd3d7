import { parseFilterKey } from '../../filters/filter';
import { sameName } from '../form/config-paths';
import type { Analysis, Options } from './analysis';
import { IDENTITY, namesOf, type Measure } from './measure';

type Rename = (name: string) => string;

/** With other measures. Where one of them has a new name, all that refers to it follows. */
export function withMeasures(analysis: Analysis, measures: Measure[]): Analysis {
  const [oldNames, newNames] = [namesOf(analysis.measures), namesOf(measures)];
  const changes = analysis.measures.flatMap((before, index) => {
    const place = measures.findIndex((each) => each[IDENTITY] === before[IDENTITY]);
    const [after, from, to] = [measures[place], oldNames[index], newNames[place]];
    return after && from && to && from !== to ? [{ before, after, from, to }] : [];
  });
  const renaming =
    (among: typeof changes): Rename =>
    (name) =>
      among.find(({ from }) => sameName(from, name.trim()))?.to ?? name;
  const inFormulaOf = (measure: Measure) =>
    renaming(
      changes.filter(
        ({ before, after, from }) =>
          // A formula cannot mean itself, and a metric's name still means the metric once its measure shows another.
          after !== measure && !(from === before.metric && after.metric !== before.metric),
      ),
    );
  return {
    ...analysis,
    measures: measures.map((measure) =>
      measure.formula === undefined
        ? measure
        : { ...measure, formula: measure.formula.replace(/(?<=\[)[^\]]+(?=])/g, inFormulaOf(measure)) },
    ),
    options: changes.length === 0 ? analysis.options : renamedIn(analysis.options, renaming(changes)),
  };
}

function renamedIn(options: Options, rename: Rename): Options {
  const { sort, having, rules, links, content } = options;
  const inHaving = (key: string) => {
    const { name } = parseFilterKey(key, []).field;
    return rename(name) + key.slice(name.length);
  };
  return {
    ...options,
    sort: sort?.map((item) => (item.startsWith('-') ? `-${rename(item.slice(1))}` : rename(item))),
    having:
      having && Object.fromEntries(Object.entries(having).map(([key, value]) => [inHaving(key), value])),
    rules: rules?.map((rule) => ({ ...rule, column: rule.column && rename(rule.column) })),
    links:
      links &&
      Object.fromEntries(
        Object.entries(links).map(([column, template]) => [
          rename(column),
          template.replace(/(?<=\{)[^{}]+(?=})/g, rename),
        ]),
      ),
    content: content?.replace(/(?<=\{\{)[^{}]+(?=}})/g, rename),
  };
}
