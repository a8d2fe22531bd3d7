import { html, nothing } from 'lit';
import { t } from '../../language/messages';
import { chartTypeOf, isTemporal, showsRows } from '../analysis/analysis';
import { needsSeries, takesSeries, worksWithoutKey, type ChartType } from '../analysis/chart-types';
import { DATE_PARTS, keyFor, keysInUse, keyText, parseKey, TIME_BUCKETS } from '../analysis/group-keys';
import { columnNamed } from '../analysis/measure';
import { choicesOf, fieldChoices, numberField, problemNote, selectField, type Control } from './controls';
import { edit, type FormContext } from './form-context';

/** The fields that the widget's kind groups by. */
export function keysSection(form: FormContext) {
  const { analysis } = form;
  const { kind, rowKeys, columnKeys } = analysis;
  const type = chartTypeOf(analysis);
  if (type) return chartKeys(form, type);
  if (kind === 'Pivot')
    return [
      keyList(form, 'rowFields', t('editor.keys.rows'), rowKeys, (keys) => edit(form, { rowKeys: keys })),
      keyList(form, 'columnFields', t('editor.keys.columns'), columnKeys, (keys) =>
        edit(form, { columnKeys: keys }),
      ),
    ];
  if (kind !== 'Table' || showsRows(analysis)) return nothing;
  // A table has one list. The keys that were a pivot's columns or a chart's series stay so.
  return keyList(form, 'groupBy', t('editor.keys.groupBy'), keysInUse(analysis), (keys) => {
    const kept = keys.slice(1).filter((key) => columnKeys.includes(key)).length;
    edit(form, { rowKeys: keys.slice(0, keys.length - kept), columnKeys: keys.slice(keys.length - kept) });
  });
}

const replaced = (keys: string[], index: number, key: string | undefined) =>
  keys.toSpliced(index, 1, ...(key === undefined ? [] : [key]));

function chartKeys(form: FormContext, type: ChartType) {
  const { rowKeys, columnKeys } = form.analysis;
  const control = (member: 'groupBy' | 'seriesBy', required: boolean, key: string | undefined): Control => ({
    id: member,
    label: t(`editor.keys.${member}`),
    required,
    placeholder: required ? (key === undefined ? t('editor.form.choose') : undefined) : t('editor.form.none'),
    hint: type === 'Funnel' && key === undefined ? t('editor.keys.funnelHint') : undefined,
  });
  return html`
    ${keyField(form, control('groupBy', !worksWithoutKey(type), rowKeys[0]), rowKeys[0], (key) =>
      edit(form, { rowKeys: key === undefined ? [] : replaced(rowKeys, 0, key) }),
    )}
    ${
      takesSeries(type)
        ? keyField(form, control('seriesBy', needsSeries(type), columnKeys[0]), columnKeys[0], (key) =>
            edit(form, { columnKeys: key === undefined ? [] : replaced(columnKeys, 0, key) }),
          )
        : nothing
    }
  `;
}

function keyList(
  form: FormContext,
  member: string,
  label: string,
  keys: string[],
  enter: (keys: string[]) => void,
) {
  const item = (key: string | undefined, index: number) =>
    keyField(
      form,
      {
        id: `${member}-${index}`,
        label: t('editor.form.numbered', { label, number: index + 1 }),
        hidesLabel: true,
        placeholder: t(key === undefined ? 'editor.keys.add' : 'editor.form.removeEntry'),
      },
      key,
      (other) => enter(replaced(keys, index, other)),
    );
  return html`<fieldset class="stack">
    <legend>${label}</legend>
    ${[...keys, undefined].map(item)} ${problemNote(form, member)}
  </fieldset>`;
}

/** A field, and beside it its time unit or the width of its bins. */
function keyField(
  form: FormContext,
  control: Control,
  key: string | undefined,
  enter: (key: string | undefined) => void,
) {
  const columns = form.source.columns.filter(({ type }) => type !== 'geography');
  const { field, suffix } = parseKey(key ?? '', columns);
  const column = columnNamed(columns, field);
  const setSuffix = (other: string | undefined) => enter(keyText({ field, suffix: other }));
  const beside = (name: 'per' | 'binWidth'): Control => ({
    id: `${control.id}-${name}`,
    label: control.hidesLabel ? `${control.label}: ${t(`editor.keys.${name}`)}` : t(`editor.keys.${name}`),
    hidesLabel: control.hidesLabel,
    placeholder: t(name === 'per' ? 'editor.keys.exact' : 'editor.keys.noBins'),
  });
  const units = (all: readonly (typeof TIME_BUCKETS | typeof DATE_PARTS)[number][]) =>
    choicesOf(
      all.filter((unit) => column?.type === 'timestamp' || !unit.startsWith('Hour')),
      (unit) => t(`editor.timeUnits.${unit}`),
    );
  return html`<div class="row">
    ${selectField(form, control, fieldChoices(columns), key && field, (name) => {
      const other = columnNamed(columns, name);
      enter(other && keyFor(other));
    })}
    ${
      isTemporal(column)
        ? selectField(
            form,
            beside('per'),
            [...units(TIME_BUCKETS), { label: t('editor.keys.dateParts'), choices: units(DATE_PARTS) }],
            suffix,
            setSuffix,
          )
        : nothing
    }
    ${
      column?.type === 'number'
        ? numberField(form, { ...beside('binWidth'), min: 0 }, suffix ? Number(suffix) : undefined, (width) =>
            setSuffix(
              width && width > 0
                ? width.toLocaleString('en', { useGrouping: false, maximumFractionDigits: 18 })
                : undefined,
            ),
          )
        : nothing
    }
  </div>`;
}
