import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { live } from 'lit/directives/live.js';
import { ListFilter } from 'lucide';
import type { FilterableField } from '../api/dashboard';
import { messages } from '../language/messages';
import styles from '../ui/dialog.css?inline';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { withControls } from '../ui/styles';
import { knownOperator, operatorLabel, type Operator } from './filter';
import { filterValue } from './filter-value';
import { valueInputs } from './value-inputs';

/** The Add filter button and its form. Fires `filter-add` with the one new filter. */
@customElement('dash-filter-dialog')
export class FilterDialog extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) fields: FilterableField[] = [];
  @property({ attribute: false }) timeZone = 'UTC';
  @property({ attribute: false }) label = messages.filters.add;

  @state() private fieldName = '';
  @state() private operatorName = '';
  @query('dialog') private dialog!: HTMLDialogElement;

  override render() {
    const field = this.fields.find(({ name }) => name === this.fieldName) ?? this.fields[0];
    if (!field) return nothing;
    const operators = field.operators.flatMap((name) => knownOperator(name) ?? []);
    const operator = operators.find((name) => name === this.operatorName) ?? operators[0] ?? 'eq';
    return html`
      <button class="button" aria-haspopup="dialog" @click=${() => this.dialog.showModal()}>
        ${icon(ListFilter)} ${this.label}
      </button>
      <dialog aria-labelledby="title" closedby="any">
        <form
          method="dialog"
          @submit=${(event: Event) => this.add(event.target as HTMLFormElement, field, operator)}
        >
          <h2 id="title">${this.label}</h2>
          <label for="field">${messages.filters.field}</label>
          <select id="field" @change=${(event: Event) => (this.fieldName = chosen(event))}>
            ${this.fields.map(({ name, label }) => option(name, label, field.name))}
          </select>
          <label for="operator">${messages.filters.operator}</label>
          <select id="operator" @change=${(event: Event) => (this.operatorName = chosen(event))}>
            ${operators.map((name) => option(name, operatorLabel(name, field), operator))}
          </select>
          ${keyed(field.name, valueInputs(field.type, operator))}
          <footer>
            <button type="button" class="button" @click=${() => this.dialog.close()}>
              ${messages.cancel}
            </button>
            <button class="button primary">${messages.apply}</button>
          </footer>
        </form>
      </dialog>
    `;
  }

  private add(form: HTMLFormElement, field: FilterableField, operator: Operator) {
    const typed = new FormData(form).getAll('value').map(String);
    emit(this, 'filter-add', {
      [`${field.name}.${operator}`]: filterValue(typed, field.type, operator, this.timeZone),
    });
    form.querySelectorAll('input').forEach((input) => (input.value = ''));
  }
}

const chosen = (event: Event) => (event.target as HTMLSelectElement).value;

const option = (value: string, label: string, selected: string) =>
  html`<option value=${value} .selected=${live(value === selected)}>${label}</option>`;
