import { html, nothing } from 'lit';
import { Trash2 } from 'lucide';
import type { Field } from '../../api/field';
import { knownOperator, operatorLabel } from '../../filters/filter';
import { t } from '../../language/messages';
import { iconButton } from '../../ui/icon-button';
import { isTemporal, type CellRule } from '../analysis/analysis';
import { effectiveOptions } from '../analysis/analysis-config';
import { tableColumns } from '../analysis/group-keys';
import { columnNamed } from '../analysis/measure';
import { columnList } from '../form/column-list';
import { colorField } from './color-fields';
import {
  addButton,
  choicesOf,
  fieldChoices,
  fold,
  listProblemNote,
  problemNote,
  selectField,
  textField,
} from './controls';
import { setOptions, type FormContext } from './form-context';
import { present } from './presentation-section';

const RULE_TYPES = ['Highlight', 'Scale', 'Bar'] as const;

/** Whether a table lists rows or groups, and the columns of one that lists rows. */
export function tableContent(form: FormContext) {
  const { listsRows, options } = form.analysis;
  const columns = form.source.columns.filter(({ type }) => type !== 'geography');
  return html`
    ${selectField(
      form,
      { id: 'listsRows', label: t('editor.table.content') },
      choicesOf(['rows', 'groups'], (each) => t(`editor.table.${each}`)),
      listsRows ? 'rows' : 'groups',
      (each) => present(form, { listsRows: each === 'rows' }),
    )}
    ${
      listsRows
        ? html`${columnList({ label: t('editor.keys.columns'), type: 'fields' }, columns.length > 0 ? columns : undefined, options.visibleColumns ?? [], (visibleColumns) => setOptions(form, { visibleColumns }))}
          ${problemNote(form, 'visibleColumns')}`
        : nothing
    }
  `;
}

/** The rules and links of the columns that the table has now. Those of other columns are kept for when they return. */
export function cellsSection(form: FormContext) {
  const { analysis, source } = form;
  const columns = tableColumns(analysis, source);
  const { rules = [], links = {} } = effectiveOptions(analysis, source);
  const linkCount = Object.keys(links).length;
  const summary = [
    rules.length > 0 && t('editor.table.ruleCount', { count: rules.length }),
    linkCount > 0 && t('editor.table.linkCount', { count: linkCount }),
  ];
  return fold(form, { label: t('editor.table.cells'), summary, members: ['rules', 'links'] }, [
    ruleList(form, columns, rules),
    linkList(form, columns, links),
  ]);
}

/** A rule that is valid as it stands. */
const firstRule = (column: Field): CellRule =>
  column.type === 'number'
    ? { column: column.name, type: 'Bar' }
    : { column: column.name, type: 'Highlight', operator: 'eq', value: '' };

function ruleList(form: FormContext, columns: Field[], shown: CellRule[]) {
  const all = form.analysis.options.rules ?? [];
  const likely = columns.findLast(({ type }) => type === 'number') ?? columns[0];
  const add = (column: Field) => () => {
    setOptions(form, { rules: [...all, firstRule(column)] });
    form.focus(`rules[${shown.length}].column`);
  };
  const entry = (rule: CellRule, index: number) => {
    const label = t('editor.table.rule', { number: index + 1 });
    const remove = () => {
      setOptions(form, { rules: all.filter((other) => other !== rule) });
      form.focus('add-rule');
    };
    return html`<div class="entry removable" role="group" aria-label=${label}>
      ${ruleFields(form, columns, rule, `rules[${index}]`, (other) => setOptions(form, { rules: all.with(all.indexOf(rule), other) }))}
      ${iconButton(t('editor.measures.remove', { name: label }), Trash2, remove)}
    </div>`;
  };
  return html`${shown.map(entry)} ${listProblemNote(form, 'rules')}
  ${likely ? addButton('add-rule', t('editor.table.addRule'), add(likely)) : nothing}`;
}

function ruleFields(
  form: FormContext,
  columns: Field[],
  rule: CellRule,
  path: string,
  enter: (rule: CellRule) => void,
) {
  const column = columnNamed(columns, rule.column) ?? { name: '', label: '', type: 'text' };
  const { type = 'Highlight' } = rule;
  const isRanged = column.type === 'number' || isTemporal(column);
  const operators = [
    'eq',
    'ne',
    ...(isRanged ? ['gt', 'gte', 'lt', 'lte'] : column.type === 'text' ? ['contains'] : []),
  ];
  const chooseColumn = (name: string | undefined) => {
    const other = columnNamed(columns, name) ?? column;
    enter(
      other.type === column.type
        ? { ...rule, column: other.name }
        : { ...firstRule(other), color: rule.color },
    );
  };
  const chooseType = (other: string | undefined) =>
    enter({
      ...rule,
      type: other,
      ...(other === 'Highlight' ? { operator: 'gt', value: '0' } : { operator: undefined, value: undefined }),
    });
  const condition = html`<div class="row">
    ${selectField(
      form,
      { id: `${path}.operator`, label: t('filters.operator') },
      choicesOf(
        operators.flatMap((name) => knownOperator(name) ?? []),
        (operator) => operatorLabel(operator, column),
      ),
      rule.operator ?? 'eq',
      (operator) => enter({ ...rule, operator }),
    )}
    ${textField(form, { id: `${path}.value`, label: t('filters.value') }, rule.value, (value = '') => enter({ ...rule, value }))}
  </div>`;
  return html`
    <div class="row">
      ${selectField(form, { id: `${path}.column`, label: t('editor.measures.column') }, fieldChoices(columns), rule.column, chooseColumn)}
      ${selectField(
        form,
        { id: `${path}.type`, label: t('editor.table.ruleType') },
        choicesOf(RULE_TYPES.slice(0, column.type === 'number' ? undefined : 1), (each) =>
          t(`editor.ruleTypes.${each}`),
        ),
        type,
        chooseType,
      )}
    </div>
    ${type === 'Highlight' ? condition : nothing}
    ${colorField(form, { id: `${path}.color`, label: t('editor.colors.color') }, rule.color, (color) => enter({ ...rule, color }))}
  `;
}

function linkList(form: FormContext, columns: Field[], shown: Record<string, string>) {
  const all = Object.entries(form.analysis.options.links ?? {});
  const free = columns.filter((column) => !all.some(([name]) => columnNamed([column], name)));
  const replace = (name: string, ...entries: [string, string][]) =>
    setOptions(form, {
      links: Object.fromEntries(all.flatMap((entry) => (entry[0] === name ? entries : [entry]))),
    });
  const add =
    ({ name }: Field) =>
    () => {
      setOptions(form, { links: { ...Object.fromEntries(all), [name]: `/{${name}}` } });
      form.focus(`links.${name}`);
    };
  const entry = ([name, template]: [string, string], index: number) => {
    const label = t('editor.table.link', { number: index + 1 });
    const offered = columns.filter((column) => free.includes(column) || columnNamed([column], name));
    const hint = t('editor.table.linkHint', { example: `/orders/{${name}}` });
    const remove = () => {
      replace(name);
      form.focus('add-link');
    };
    return html`<div class="entry removable" role="group" aria-label=${label}>
      ${selectField(form, { id: `link-${index}`, label: t('editor.measures.column') }, fieldChoices(offered), name, (other = name) => replace(name, [other, template.replace(`{${name}}`, () => `{${other}}`)]))}
      ${textField(form, { id: `links.${name}`, label: t('editor.table.address'), hint, required: true }, template, (other = '') => replace(name, [name, other]))}
      ${iconButton(t('editor.measures.remove', { name: label }), Trash2, remove)}
    </div>`;
  };
  return html`${Object.entries(shown).map(entry)}
  ${free[0] ? addButton('add-link', t('editor.table.addLink'), add(free[0])) : nothing}`;
}
