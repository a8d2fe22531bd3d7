import { html, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { ListFilter } from 'lucide';
import type { FilterableField } from '../api/dashboard';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import styles from '../ui/dialog.css?inline';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { chosen, option } from '../ui/select';
import { withControls } from '../ui/styles';
import { knownOperator, operatorLabel, type Operator } from './filter';
import { filterValue } from './filter-value';
import { valueInputs } from './value-inputs';
import { ValueSuggestions, type Suggest } from './value-suggestions';

/** The Add filter button and its form. Fires `filter-add` with the one new filter. */
@customElement('dash-filter-dialog')
export class FilterDialog extends LocalizedElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) fields: FilterableField[] = [];
  @property({ attribute: false }) timeZone = 'UTC';
  @property({ attribute: false }) label?: string;
  @property({ attribute: false }) suggest?: Suggest;

  @state() private fieldName = '';
  @state() private operatorName = '';
  @query('dialog') private dialog!: HTMLDialogElement;

  private readonly suggestions = new ValueSuggestions(this);

  override render() {
    const field = this.fields.find(({ name }) => name === this.fieldName) ?? this.fields[0];
    if (!field) return nothing;
    const operators = field.operators.flatMap((name) => knownOperator(name) ?? []);
    const operator = operators.find((name) => name === this.operatorName) ?? operators[0] ?? 'eq';
    const suggest = ({ target }: Event) => {
      if (this.suggest && target instanceof HTMLInputElement && target.list)
        this.suggestions.ask(this.suggest, field.name, target.value, operator === 'in');
    };
    return html`
      <button class="button" aria-haspopup="dialog" @click=${() => this.dialog.showModal()}>
        ${icon(ListFilter)} ${this.label ?? t('filters.add')}
      </button>
      <dialog aria-labelledby="title" closedby="any">
        <form
          method="dialog"
          @focusin=${suggest}
          @input=${suggest}
          @submit=${(event: Event) => this.add(event.target as HTMLFormElement, field, operator)}
        >
          <h2 id="title">${this.label ?? t('filters.add')}</h2>
          <label for="field">${t('filters.field')}</label>
          <select id="field" @change=${(event: Event) => (this.fieldName = chosen(event))}>
            ${this.fields.map(({ name, label }) => option(name, label, field.name))}
          </select>
          <label for="operator">${t('filters.operator')}</label>
          <select id="operator" @change=${(event: Event) => (this.operatorName = chosen(event))}>
            ${operators.map((name) => option(name, operatorLabel(name, field), operator))}
          </select>
          ${keyed(field.name, valueInputs(field.type, operator, this.suggest && 'suggestions'))}
          <datalist id="suggestions">
            ${this.suggestions.of(field.name).map((value) => html`<option value=${value}></option>`)}
          </datalist>
          <footer>
            <button type="button" class="button" @click=${() => this.dialog.close()}>${t('cancel')}</button>
            <button class="button primary">${t('apply')}</button>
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
