import { html, nothing } from 'lit';
import type { FilterableField } from '../../api/dashboard';
import type { Field } from '../../api/field';
import { t } from '../../language/messages';
import { chartTypeOf, type Options } from '../analysis/analysis';
import { effectiveOptions, measureNamesInUse } from '../analysis/analysis-config';
import { keyFields } from '../analysis/group-keys';
import { columnNamed, measureFields } from '../analysis/measure';
import { choicesOf, fieldChoices, fold, numberField, problemNote, selectField } from './controls';
import { filterCount, filterList } from './filter-list';
import { setOptions, type FormContext } from './form-context';

const COMPARING_OPERATORS = ['gte', 'gt', 'lte', 'lt', 'between', 'eq', 'ne'];

/** The order of the groups or rows, and which of them are shown. It shows the controls of the given members. */
export function orderSection(form: FormContext, members: (keyof Options)[]) {
  const { analysis, source } = form;
  const { sort, rowSort, having, limit } = effectiveOptions(analysis, source);
  const has = (member: keyof Options) => members.includes(member);
  if (!has('having') && !has('pageSize')) return nothing;
  const measures: Field[] =
    chartTypeOf(analysis) === 'BoxPlot'
      ? measureNamesInUse(analysis).map((name) => ({ name, label: name, type: 'number' }))
      : measureFields(analysis.measures, source);
  const sortable = has('rowSort')
    ? source.columns.filter(({ type }) => type !== 'geography')
    : [...measures, ...keyFields(analysis, source).slice(0, analysis.kind === 'Chart' ? 1 : undefined)];
  const order = sort ?? rowSort ?? [];
  const comparable = measures.map((field): FilterableField => ({
    ...field,
    currencyCode: null,
    operators: COMPARING_OPERATORS,
  }));
  const count = (member: 'limit' | 'seriesLimit' | 'pageSize', placeholder: string) =>
    has(member)
      ? numberField(
          form,
          { id: member, label: t(`editor.order.${member}`), placeholder, min: 1, isWhole: true },
          analysis.options[member],
          (value) => setOptions(form, { [member]: value }),
        )
      : nothing;
  return fold(
    form,
    {
      label: t(analysis.kind === 'Pivot' ? 'editor.order.limitOnly' : 'editor.order.title'),
      summary: [
        columnNamed(sortable, order[0]?.replace(/^-/, ''))?.label,
        limit !== undefined && t('editor.order.first', { count: limit }),
        filterCount(having),
      ],
      members: ['sort', 'having', 'limit', 'seriesLimit', 'pageSize'],
    },
    html`
      ${has('sort') || has('rowSort') ? sortList(form, sortable, order, (items) => setOptions(form, has('sort') ? { sort: items } : { rowSort: items })) : nothing}
      ${has('limit') ? html`<div class="row">${count('limit', t('editor.order.all'))} ${count('seriesLimit', t('editor.order.all'))}</div>` : nothing}
      ${count('pageSize', '10')}
      ${has('having') ? filterList(form, { member: 'having', label: t('editor.order.having'), fields: comparable }, having, (other) => setOptions(form, { having: other })) : nothing}
    `,
  );
}

function sortList(form: FormContext, fields: Field[], order: string[], enter: (order: string[]) => void) {
  const label = t('editor.order.sort');
  const item = (entry: string | undefined, index: number) => {
    const name = entry?.replace(/^-/, '');
    const numbered = t('editor.form.numbered', { label, number: index + 1 });
    const set = (other: string | undefined, descending: boolean) =>
      enter(order.toSpliced(index, 1, ...(other === undefined ? [] : [descending ? `-${other}` : other])));
    const placeholder = t(
      entry ? 'editor.form.removeEntry' : index === 0 ? 'editor.order.usual' : 'editor.order.then',
    );
    return html`<div class="row">
      ${selectField(
        form,
        { id: `sort-${index}`, label: numbered, hidesLabel: true, placeholder },
        fieldChoices(fields),
        name,
        (other) => set(other, columnNamed(fields, other)?.type === 'number'),
      )}
      ${
        entry === undefined
          ? nothing
          : selectField(
              form,
              {
                id: `sort-${index}-direction`,
                label: `${numbered}: ${t('editor.order.direction')}`,
                hidesLabel: true,
              },
              choicesOf(['ascending', 'descending'], (direction) => t(`editor.order.${direction}`)),
              entry === name ? 'ascending' : 'descending',
              (direction) => set(name, direction === 'descending'),
            )
      }
    </div>`;
  };
  return html`<fieldset class="stack">
    <legend>${label}</legend>
    ${[...order, undefined].map(item)} ${problemNote(form, 'sort')}
  </fieldset>`;
}
