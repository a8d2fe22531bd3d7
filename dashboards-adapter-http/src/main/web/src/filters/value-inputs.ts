import { html, nothing } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { FieldType } from '../api/field';
import { LATEST_LOCAL_TIME } from '../format/local-time';
import { t } from '../language/messages';
import { takesNoValue, type Operator } from './filter';

const INPUTS: Partial<Record<FieldType, { type: string; step?: string; max?: string; pattern?: string }>> = {
  number: { type: 'number', step: 'any' },
  date: { type: 'date', max: '9999-12-31' },
  timestamp: { type: 'datetime-local', max: LATEST_LOCAL_TIME },
  uuid: { type: 'text', pattern: '[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}' },
};

/** The form controls, all named `value`, that an operator needs for a type of field. */
export function valueInputs(type: FieldType, operator: Operator, suggestionsId?: string) {
  const value = t('filters.value');
  const list = type === 'text' ? suggestionsId : undefined;
  if (takesNoValue(operator)) return nothing;
  if (operator === 'in')
    return html`${input('text', value, list)}<small class="muted">${t('filters.listHint')}</small>`;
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

function input(fieldType: FieldType, label: string, list?: string) {
  const { type, step, max, pattern } = INPUTS[fieldType] ?? { type: 'text' };
  return html`
    <label for=${label}>${label}</label>
    <input
      id=${label}
      name="value"
      required
      autocomplete="off"
      type=${type}
      list=${ifDefined(list)}
      step=${ifDefined(step)}
      max=${ifDefined(max)}
      pattern=${ifDefined(pattern)}
    />
  `;
}
