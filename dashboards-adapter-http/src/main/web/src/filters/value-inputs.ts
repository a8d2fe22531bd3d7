import { html, nothing } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { FieldType } from '../api/field';
import { LATEST_LOCAL_TIME } from '../format/local-time';
import { t } from '../language/messages';
import { takesList, takesNoValue, type Operator } from './filter';

const INPUTS: Partial<Record<FieldType, { type: string; step?: string; max?: string; pattern?: string }>> = {
  number: { type: 'number', step: 'any' },
  date: { type: 'date', max: '9999-12-31' },
  timestamp: { type: 'datetime-local', max: LATEST_LOCAL_TIME },
  uuid: { type: 'text', pattern: '[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}' },
};

/**
 * The form controls, all named `value`, that an operator needs for a type of field.
 *
 * @param listLength how many a list has: one for each value, so that a comma is an ordinary character
 */
export function valueInputs(type: FieldType, operator: Operator, listLength: number, suggestionsId?: string) {
  const value = t('filters.value');
  const list = type === 'text' ? suggestionsId : undefined;
  if (takesNoValue(operator)) return nothing;
  if (takesList(operator) && type !== 'boolean') {
    const further = Array.from({ length: listLength - 1 }, (_, index) =>
      input(type, t('filters.furtherValue', { number: index + 2 }), list, false),
    );
    return html`${input(type, value, list)}${further}<small class="muted">${t('filters.listHint')}</small>`;
  }
  if (operator === 'between') return html`${input(type, t('filters.low'))}${input(type, t('filters.high'))}`;
  if (type !== 'boolean') return input(type, value, list);
  return html`
    <label for="value">${value}</label>
    <select id="value" name="value">
      <option value="true">${t('yes')}</option>
      <option value="false">${t('no')}</option>
    </select>
  `;
}

function input(fieldType: FieldType, label: string, list?: string, required = true) {
  const { type, step, max, pattern } = INPUTS[fieldType] ?? { type: 'text' };
  return html`
    <label for=${label}>${label}</label>
    <input
      id=${label}
      name="value"
      ?required=${required}
      autocomplete="off"
      type=${type}
      list=${ifDefined(list)}
      step=${ifDefined(step)}
      max=${ifDefined(max)}
      pattern=${ifDefined(pattern)}
    />
  `;
}
