import { html, nothing } from 'lit';
import { t } from '../../language/messages';
import { chartTypeOf } from '../analysis/analysis';
import { mixesTypes } from '../analysis/chart-types';
import {
  MEASURE_TYPES,
  measureLabel,
  SHOWS,
  VALUE_KINDS,
  type Measure,
  type MeasureFormat,
} from '../analysis/measure';
import { choicesOf, flagField, fold, numberField, selectField, textField } from './controls';
import { filterCount, filterList } from './filter-list';
import type { FormContext } from './form-context';

/** One measure in the form. */
export interface MeasureRow {
  measure: Measure;
  path: string;
  set: (members: Partial<Measure>) => void;
}

const DEFAULT_WINDOW = 3;

/** A formula has its name beside it, since it has no good one by default. */
export function nameField(form: FormContext, { measure, path, set }: MeasureRow, isBeside = false) {
  const label = t('editor.measures.name');
  const placeholder = isBeside
    ? label
    : measureLabel({ ...measure, name: undefined, label: undefined }, form.source);
  return textField(
    form,
    { id: `${path}.name`, label, placeholder, hidesLabel: isBeside, waitsForChange: true },
    measure.name,
    (name) =>
      // A formula could not refer to a name with square brackets.
      set({ name: name?.replaceAll('[', '(').replaceAll(']', ')').trim() || undefined }),
  );
}

export function measureOptions(form: FormContext, row: MeasureRow) {
  const { measure, path, set } = row;
  const mixes = mixesTypes(chartTypeOf(form.analysis));
  const show = SHOWS.find((each) => each === measure.show);
  const type = MEASURE_TYPES.find((each) => each === measure.chartType);
  const isFormula = measure.formula !== undefined;
  const summary = [
    !isFormula && measure.name,
    measure.hidden && t('editor.measures.isHidden'),
    filterCount(measure.where),
    show && t(`editor.shows.${show}`),
    mixes && type && t(`editor.chartTypes.${type}`),
    mixes && measure.axis === 'Right' && t('editor.measures.onRightAxis'),
  ];
  const members = [
    'where',
    'show',
    'window',
    'format',
    'label',
    'chartType',
    'axis',
    ...(isFormula ? [] : ['name']),
  ];
  return fold(
    form,
    { label: t('editor.measures.options'), summary, members: members.map((member) => `${path}.${member}`) },
    html`
      ${isFormula ? nothing : nameField(form, row)} ${mixes ? lookFields(form, row) : nothing}
      ${showFields(form, row)}
      ${filterList(form, { member: `${path}.where`, label: t('editor.measures.where') }, measure.where, (where) => set({ where }))}
      ${flagField(form, { id: `${path}.hidden`, label: t('editor.measures.hidden') }, measure.hidden, (hidden) => set({ hidden: hidden || undefined }))}
      ${formatFields(form, row)}
    `,
  );
}

function lookFields(form: FormContext, { measure, path, set }: MeasureRow) {
  return html`<div class="row">
    ${selectField(
      form,
      {
        id: `${path}.chartType`,
        label: t('editor.measures.chartType'),
        placeholder: t('editor.measures.likeChart'),
      },
      choicesOf(MEASURE_TYPES, (type) => t(`editor.chartTypes.${type}`)),
      measure.chartType,
      (chartType) => set({ chartType }),
    )}
    ${selectField(
      form,
      { id: `${path}.axis`, label: t('editor.measures.axis') },
      choicesOf(['Left', 'Right'], (axis) => t(`editor.axes.${axis}`)),
      measure.axis ?? 'Left',
      (axis) => set({ axis: axis === 'Left' ? undefined : axis }),
    )}
  </div>`;
}

function showFields(form: FormContext, { measure, path, set }: MeasureRow) {
  return html`<div class="row">
    ${selectField(
      form,
      { id: `${path}.show`, label: t('editor.measures.show'), placeholder: t('editor.shows.Value') },
      choicesOf(SHOWS, (show) => t(`editor.shows.${show}`)),
      measure.show === 'Value' ? undefined : measure.show,
      (show) => set({ show, window: measure.window ?? DEFAULT_WINDOW }),
    )}
    ${
      measure.show === 'MovingAverage'
        ? numberField(
            form,
            {
              id: `${path}.window`,
              label: t('editor.measures.window'),
              min: 1,
              isWhole: true,
              required: true,
            },
            measure.window,
            (window) => set({ window }),
          )
        : nothing
    }
  </div>`;
}

function formatFields(form: FormContext, { measure, path, set }: MeasureRow) {
  const { format = {}, label } = measure;
  const setFormat = (members: MeasureFormat) => set({ format: { ...format, ...members } });
  const control = (member: keyof MeasureFormat) => ({
    id: `${path}.format.${member}`,
    label: t(`editor.format.${member}`),
  });
  const automatic = { placeholder: t('editor.format.automatic') };
  const valueKind = VALUE_KINDS.find((each) => each === format.valueKind);
  const summary = [valueKind && t(`editor.valueKinds.${valueKind}`), format.prefix, format.suffix, label];
  return fold(
    form,
    { label: t('editor.format.title'), summary, members: [`${path}.format`, `${path}.label`] },
    html`
      <div class="row">
        ${selectField(
          form,
          { ...control('valueKind'), ...automatic },
          choicesOf(VALUE_KINDS, (kind) => t(`editor.valueKinds.${kind}`)),
          format.valueKind,
          (kind) => setFormat({ valueKind: kind }),
        )}
        ${numberField(form, { ...control('decimals'), ...automatic, min: 0, isWhole: true }, format.decimals, (decimals) => setFormat({ decimals }))}
      </div>
      <div class="row">
        ${textField(form, control('prefix'), format.prefix, (prefix) => setFormat({ prefix }))}
        ${textField(form, control('suffix'), format.suffix, (suffix) => setFormat({ suffix }))}
      </div>
      ${selectField(
        form,
        { ...control('compact'), ...automatic },
        choicesOf(['true', 'false'], (compact) => t(`editor.largeNumbers.${compact}`)),
        format.compact?.toString(),
        (compact) => setFormat({ compact: compact === undefined ? undefined : compact === 'true' }),
      )}
      ${textField(form, { id: `${path}.label`, label: t('editor.measures.label'), hint: t('editor.measures.labelHint') }, label, (text) => set({ label: text }))}
    `,
  );
}
