import { html, nothing } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { ArrowDown, ArrowUp, Trash2 } from 'lucide';
import { t } from '../../language/messages';
import { iconButton } from '../../ui/icon-button';
import { chartTypeOf, needsMeasures, type Analysis } from '../analysis/analysis';
import { concerns } from '../analysis/config-problem';
import type { FormulaName } from '../analysis/formula-completion';
import { drawsOneMeasure } from '../analysis/group-keys';
import {
  aggregated,
  AGGREGATIONS,
  columnsFor,
  IDENTITY,
  MAX_MEASURES,
  measureFields,
  measureLabel,
  newMeasure,
  percentOf,
  redefined,
  type Definition,
  type Measure,
} from '../analysis/measure';
import { withMeasures } from '../analysis/measure-edits';
import { nextMeasure } from '../analysis/suggestions';
import { sameName } from '../form/config-paths';
import { sourceChoices } from '../form/source-names';
import {
  addButton,
  choicesOf,
  fieldChoices,
  listProblemNote,
  numberField,
  problemNote,
  selectField,
} from './controls';
import { edit, setOptions, type FormContext } from './form-context';
import './formula-input';
import { measureOptions, nameField, type MeasureRow } from './measure-options';

const METRIC = 'metric:';
const FORMULA = 'formula';

const setMeasures = (form: FormContext, measures: Measure[]) =>
  edit(form, withMeasures(form.analysis, measures));

export function measuresSection(form: FormContext) {
  const { measures } = form.analysis;
  const add = (measure: Measure, control: string) => {
    setMeasures(form, [...measures, measure]);
    form.focus(`measures[${measures.length}].${control}`);
  };
  const hint = hintFor(form.analysis);
  const buttons = html`<div class="buttons">
    ${addButton('add-measure', t('editor.measures.add'), () => add(nextMeasure(measures, form.source), 'aggregation'))}
    ${addButton('add-formula', t('editor.measures.addFormula'), () => add(newMeasure({ formula: '' }), 'formula'))}
  </div>`;
  return html`<fieldset class="stack">
    <legend>${t('editor.measures.title')}</legend>
    ${hint ? html`<small class="muted">${hint}</small>` : nothing}
    ${repeat(
      measures,
      (measure) => measure[IDENTITY],
      (measure, index) => measureCard(form, measure, index),
    )}
    ${listProblemNote(form, 'measures')} ${measures.length < MAX_MEASURES ? buttons : nothing}
  </fieldset>`;
}

function hintFor(analysis: Analysis): string | undefined {
  if (chartTypeOf(analysis) === 'Scatter') return t('editor.measures.scatterHint');
  const hasSeveral = analysis.measures.filter(({ hidden }) => !hidden).length > 1;
  return hasSeveral && drawsOneMeasure(analysis) ? t('editor.measures.firstOnly') : undefined;
}

/** A box plot has one column in place of measures. */
export function boxField(form: FormContext) {
  return selectField(
    form,
    { id: 'field', label: t('editor.form.boxField'), required: true, placeholder: t('editor.form.choose') },
    fieldChoices(columnsFor('Median', form.source.columns)),
    form.analysis.options.boxField,
    (name) => setOptions(form, { boxField: name }),
  );
}

function measureCard(form: FormContext, measure: Measure, index: number) {
  const { measures } = form.analysis;
  const row: MeasureRow = {
    measure,
    path: `measures[${index}]`,
    set: (members) => setMeasures(form, measures.with(index, { ...measure, ...members })),
  };
  return html`<div
    class="entry measure"
    role="group"
    aria-label=${t('editor.measures.numbered', { number: index + 1 })}
  >
    ${definitionFields(form, row)} ${problemNote(form, `${row.path}.metric`)}
    ${measure.formula === undefined ? nothing : formulaField(form, row)}
    <div class="with-tools">${measureOptions(form, row)} ${tools(form, measure, index)}</div>
  </div>`;
}

function definitionFields(form: FormContext, row: MeasureRow) {
  const { measure, path, set } = row;
  const { metric, formula, aggregation = 'Count', field, percentile } = measure;
  const { columns, metrics } = form.source;
  const definitionOf = (choice: string): Definition => {
    if (choice.startsWith(METRIC)) return { metric: choice.slice(METRIC.length) };
    return choice === FORMULA ? { formula: '' } : aggregated(measure, choice, columns);
  };
  const offered = sourceChoices(metrics);
  if (metric !== undefined && !metrics.some(({ name }) => sameName(name, metric)))
    offered.push({ value: metric, label: metric });
  const choices = [
    {
      label: t('editor.measures.metrics'),
      choices: offered.map(({ value, label }) => ({ value: METRIC + value, label })),
    },
    {
      label: t('editor.measures.calculations'),
      choices: [
        ...choicesOf(
          AGGREGATIONS.filter(
            (each) => each === 'Count' || each === aggregation || columnsFor(each, columns).length > 0,
          ),
          (each) => t(`editor.aggregations.${each}`),
        ),
        { value: FORMULA, label: t('editor.measures.formula') },
      ],
    },
  ];
  const current = metric === undefined ? (formula === undefined ? aggregation : FORMULA) : METRIC + metric;
  const takesField = current === aggregation && aggregation !== 'Count';
  return html`<div class="row ${formula === undefined ? '' : 'named'}">
      ${selectField(
        form,
        { id: `${path}.aggregation`, label: t('editor.measures.measure'), hidesLabel: true },
        choices,
        current,
        (choice = 'Count') => set(redefined(measure, definitionOf(choice))),
      )}
      ${
        takesField
          ? selectField(
              form,
              { id: `${path}.field`, label: t('editor.measures.column'), hidesLabel: true, required: true },
              fieldChoices(columnsFor(aggregation, columns)),
              field,
              (name) => set({ field: name }),
            )
          : nothing
      }
      ${formula === undefined ? nothing : nameField(form, row, true)}
    </div>
    ${
      current === 'Percentile'
        ? numberField(
            form,
            {
              id: `${path}.percentile`,
              label: t('editor.measures.percentile'),
              min: 0,
              max: 100,
              required: true,
            },
            percentile === undefined ? undefined : percentOf(percentile),
            (percent) =>
              set({
                percentile: percent === undefined ? undefined : Number((percent / 100).toPrecision(14)),
              }),
          )
        : nothing
    }`;
}

function formulaField({ analysis, source, problem }: FormContext, { measure, path, set }: MeasureRow) {
  const own = measureFields(analysis.measures, source);
  const names: FormulaName[] = [
    ...own.filter((_, index) => analysis.measures[index] !== measure),
    ...sourceChoices(source.metrics)
      .filter(({ value }) => !own.some(({ name }) => sameName(name, value)))
      .map(({ value, label }) => ({ name: value, label })),
  ];
  return html`<dash-formula-input
    .inputId=${`${path}.formula`}
    .value=${measure.formula ?? ''}
    .names=${names}
    .problem=${concerns(problem, `${path}.formula`) ? problem : undefined}
    @formula-input=${({ detail }: CustomEvent<string>) => set({ formula: detail })}
  ></dash-formula-input>`;
}

function tools(form: FormContext, measure: Measure, index: number) {
  const { measures } = form.analysis;
  if (measures.length === 1 && needsMeasures(form.analysis)) return nothing;
  const name = measureLabel(measure, form.source);
  const mover = (direction: 'up' | 'down', to: number) => {
    const move = () => {
      setMeasures(form, measures.toSpliced(index, 1).toSpliced(to, 0, measure));
      form.focus(`measures[${to}].${direction}`);
    };
    const disabled = to < 0 || to >= measures.length;
    return html`<span id="measures[${index}].${direction}">
      ${iconButton(t(`editor.measures.${direction}`, { name }), direction === 'up' ? ArrowUp : ArrowDown, move, { disabled })}
    </span>`;
  };
  const remove = () => {
    setMeasures(form, measures.toSpliced(index, 1));
    form.focus('add-measure');
  };
  return html`<div class="tools">
    ${measures.length > 1 ? [mover('up', index - 1), mover('down', index + 1)] : nothing}
    ${iconButton(t('editor.measures.remove', { name }), Trash2, remove)}
  </div>`;
}
