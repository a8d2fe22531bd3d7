import { html, nothing } from 'lit';
import { t } from '../../language/messages';
import '../../period/period-field';
import { describePeriod } from '../../period/period-words';
import { COMPARISONS, isTemporal, type Options } from '../analysis/analysis';
import { columnNamed } from '../analysis/measure';
import { columnList } from '../form/column-list';
import { choicesOf, fieldChoices, flagField, fold, problemNote, selectField } from './controls';
import { filterCount, filterList } from './filter-list';
import { setOptions, type FormContext } from './form-context';

/** The widget's own filters and period, and its comparisons. It shows the controls of the given members. */
export function scopeSection(form: FormContext, members: (keyof Options)[]) {
  const { filters, period, timeField, ignoreFilters, compare = [] } = form.analysis.options;
  const when = (member: keyof Options, control: (form: FormContext) => unknown) =>
    members.includes(member) ? control(form) : nothing;
  const compares = members.includes('compare');
  const ignores = ignoreFilters === true || Boolean(ignoreFilters?.length);
  const filtering = fold(
    form,
    {
      label: t('filters.label'),
      summary: [filterCount(filters), ignores && t('editor.scope.ignoresSome')],
      members: ['filters', 'ignoreFilters'],
    },
    [
      when('filters', () =>
        filterList(form, { member: 'filters', label: t('editor.scope.filters') }, filters, (other) =>
          setOptions(form, { filters: other }),
        ),
      ),
      when('ignoreFilters', ignoredFilters),
    ],
  );
  const timing = fold(
    form,
    {
      label: t(compares ? 'editor.scope.periodAndComparison' : 'period.label'),
      summary: [
        period && describePeriod(period, form.previews.context.settings.locale),
        columnNamed(form.source.columns, timeField)?.label,
        ...COMPARISONS.map((each) => compares && compare.includes(each) && t(`editor.comparisons.${each}`)),
      ],
      members: ['period', 'timeField', 'compare'],
    },
    [when('period', periodField), when('timeField', timeFieldSelect), when('compare', comparisons)],
  );
  const hasTime = form.source.columns.some(isTemporal) || period !== undefined;
  return [
    members.includes('filters') || members.includes('ignoreFilters') ? filtering : nothing,
    hasTime && (members.includes('period') || members.includes('timeField')) ? timing : nothing,
  ];
}

function periodField(form: FormContext) {
  const { source, analysis } = form;
  // A period needs a column to narrow.
  const timeField =
    analysis.options.timeField ?? (source.timeColumn ? undefined : timeColumns(form)[0]?.name);
  return html`<div class="field">
    <label for="period">${t('period.label')}</label>
    <dash-period-field
      id="period"
      .value=${analysis.options.period ?? ''}
      .emptyLabel=${t('editor.scope.dashboardPeriod')}
      @period-change=${({ detail }: CustomEvent<string>) => setOptions(form, detail ? { period: detail, timeField } : { period: undefined })}
    ></dash-period-field>
    ${problemNote(form, 'period')}
  </div>`;
}

export const timeColumns = ({ source }: FormContext) =>
  source.columns.filter(
    (column) => isTemporal(column) && column.operators.length > 0 && column.name !== source.timeColumn,
  );

function timeFieldSelect(form: FormContext) {
  const { timeField } = form.analysis.options;
  const usual = columnNamed(form.source.columns, form.source.timeColumn ?? undefined);
  if (timeColumns(form).length === 0 && timeField === undefined) return nothing;
  return selectField(
    form,
    {
      id: 'timeField',
      label: t('editor.scope.timeField'),
      placeholder: usual?.label ?? t('editor.form.none'),
    },
    fieldChoices(timeColumns(form)),
    timeField,
    (name) => setOptions(form, { timeField: name }),
  );
}

/** A figure can have both comparisons, and a chart draws one. */
function comparisons(form: FormContext) {
  const { kind, options } = form.analysis;
  const { compare = [], period } = options;
  const isAllTime = period === undefined ? !form.previews.hasPeriod : period === 'all';
  const hint = isAllTime && compare.length > 0 ? t('editor.scope.comparisonHint') : undefined;
  const label = t('editor.scope.compare');
  if (kind === 'Chart')
    return selectField(
      form,
      { id: 'compare', label, hint, placeholder: t('editor.scope.noComparison') },
      choicesOf(COMPARISONS, (each) => t(`editor.comparisons.${each}`)),
      compare[0],
      (each) => setOptions(form, { compare: each === undefined ? [] : [each] }),
    );
  return html`<fieldset class="stack">
    <legend>${label}</legend>
    ${COMPARISONS.map((each) =>
      flagField(
        form,
        { id: `compare-${each}`, label: t(`editor.comparisons.${each}`) },
        compare.includes(each),
        (isOn) =>
          setOptions(form, {
            compare: isOn ? [...compare, each] : compare.filter((other) => other !== each),
          }),
      ),
    )}
    ${problemNote(form, 'compare')} ${hint ? html`<small class="muted">${hint}</small>` : nothing}
  </fieldset>`;
}

function ignoredFilters(form: FormContext) {
  const { ignoreFilters } = form.analysis.options;
  const modes = { follow: undefined, ignoreSome: [], ignoreAll: true } satisfies Record<
    string,
    Options['ignoreFilters']
  >;
  const names = Object.keys(modes) as (keyof typeof modes)[];
  const enter = (value: Options['ignoreFilters']) => setOptions(form, { ignoreFilters: value });
  return html`
    ${selectField(
      form,
      { id: 'ignoreFilters', label: t('editor.scope.dashboardFilters') },
      choicesOf(names, (mode) => t(`editor.scope.${mode}`)),
      ignoreFilters === undefined ? 'follow' : ignoreFilters === true ? 'ignoreAll' : 'ignoreSome',
      (mode) => enter(modes[names.find((each) => each === mode) ?? 'follow']),
    )}
    ${
      Array.isArray(ignoreFilters)
        ? columnList(
            { label: t('editor.scope.ignored'), type: 'fields' },
            form.source.columns.filter(({ operators }) => operators.length > 0),
            ignoreFilters,
            enter,
          )
        : nothing
    }
  `;
}
