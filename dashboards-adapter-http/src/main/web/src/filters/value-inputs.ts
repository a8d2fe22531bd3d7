import { html, nothing } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { FieldType } from '../api/field';
import { LATEST_LOCAL_TIME } from '../format/local-time';
import { messages } from '../language/messages';
import { takesNoValue, type Operator } from './filter';

const INPUTS: Partial<Record<FieldType, { type: string; step?: string; max?: string; pattern?: string }>> = {
  number: { type: 'number', step: 'any' },
  date: { type: 'date', max: '9999-12-31' },
  timestamp: { type: 'datetime-local', max: LATEST_LOCAL_TIME },
  uuid: { type: 'text', pattern: '[0-9a-fA-F]{8}(-[0-9a-fA-F]{4}){3}-[0-9a-fA-F]{12}' },
};

/** The form controls, all named `value`, that an operator needs for a type of field. */
export function valueInputs(type: FieldType, operator: Operator) {
  const { value, low, high, listHint } = messages.filters;
  if (takesNoValue(operator)) return nothing;
  if (operator === 'in') return html`${input('text', value)}<small class="muted">${listHint}</small>`;
  if (operator === 'between') return html`${input(type, low)}${input(type, high)}`;
  if (type !== 'boolean') return input(type, value);
  return html`
    <label for="value">${value}</label>
    <select id="value" name="value">
      <option value="true">${messages.yes}</option>
      <option value="false">${messages.no}</option>
    </select>
  `;
}

function input(fieldType: FieldType, label: string) {
  const { type, step, max, pattern } = INPUTS[fieldType] ?? { type: 'text' };
  return html`
    <label for=${label}>${label}</label>
    <input
      id=${label}
      name="value"
      required
      autocomplete="off"
      type=${type}
      step=${ifDefined(step)}
      max=${ifDefined(max)}
      pattern=${ifDefined(pattern)}
    />
  `;
}
