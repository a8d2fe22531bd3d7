import { css, html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { ListFilter } from 'lucide';
import type { FilterableField } from '../api/dashboard';
import type { LockedFilters } from '../api/viewer';
import type { RegionalSettings } from '../format/regional-settings';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import styles from '../ui/dialog.css?inline';
import { emit } from '../ui/emit';
import { formDialog } from '../ui/form-dialog';
import { icon } from '../ui/icon';
import { chosen, option } from '../ui/select';
import { withControls } from '../ui/styles';
import { replacedBy } from './merge-filters';
import { describeFilter, knownOperator, operatorLabel, type Operator } from './filter';
import { filterValue } from './filter-value';
import { valueInputs } from './value-inputs';
import { ValueSuggestions, type Suggest } from './value-suggestions';

/** The Add filter button and its form. Fires `filter-add` with the one new filter. */
@customElement('dash-filter-dialog')
export class FilterDialog extends LocalizedElement {
  static override styles = [
    withControls(styles),
    css`
      .values {
        display: contents;
      }
    `,
  ];

  @property({ attribute: false }) fields: FilterableField[] = [];
  /** The filters that there are already. */
  @property({ attribute: false }) filters: LockedFilters = {};
  @property({ attribute: false }) settings!: RegionalSettings;
  @property({ attribute: false }) label?: string;
  @property({ attribute: false }) suggest?: Suggest;

  @state() private fieldName = '';
  @state() private operatorName = '';
  @state() private isOpen = false;
  @state() private listLength = 1;

  private readonly suggestions = new ValueSuggestions(this);

  override render() {
    const field = this.fields.find(({ name }) => name === this.fieldName) ?? this.fields[0];
    if (!field) return nothing;
    return html`
      <button class="button" aria-haspopup="dialog" @click=${this.open}>
        ${icon(ListFilter)} ${this.label ?? t('filters.add')}
      </button>
      ${this.isOpen ? this.dialog(field) : nothing}
    `;
  }

  private get inputs() {
    return [...this.renderRoot.querySelectorAll('input')];
  }

  private open() {
    this.fieldName = this.operatorName = '';
    this.listLength = 1;
    this.isOpen = true;
  }

  private dialog(field: FilterableField) {
    const operators = field.operators.flatMap((name) => knownOperator(name) ?? []);
    const operator = operators.find((name) => name === this.operatorName) ?? operators[0] ?? 'eq';
    const typing = ({ target }: Event) => {
      if (!(target instanceof HTMLInputElement)) return;
      if (this.suggest && target.list) this.suggestions.ask(this.suggest, field.name, target.value);
      if (this.inputs.every(({ value }) => value !== '')) this.listLength = this.inputs.length + 1;
    };
    return formDialog(
      {
        title: this.label ?? t('filters.add'),
        action: t('apply'),
        submit: (values, close) => {
          close();
          this.add(values.getAll('value').map(String), field, operator);
        },
        hasInput: () => this.inputs.some(({ value }) => value !== ''),
        closed: () => (this.isOpen = false),
      },
      html`
        <label for="field">${t('filters.field')}</label>
        <select id="field" autofocus @change=${(event: Event) => (this.fieldName = chosen(event))}>
          ${this.fields.map(({ name, label }) => option(name, label, field.name))}
        </select>
        <label for="operator">${t('filters.operator')}</label>
        <select id="operator" @change=${(event: Event) => (this.operatorName = chosen(event))}>
          ${operators.map((name) => option(name, operatorLabel(name, field), operator))}
        </select>
        <div class="values" @focusin=${typing} @input=${typing}>
          ${keyed(field.name, valueInputs(field.type, operator, this.listLength, this.suggest && 'suggestions'))}
        </div>
        <datalist id="suggestions">
          ${this.suggestions.of(field.name).map((value) => html`<option value=${value}></option>`)}
        </datalist>
        <small role="status">${this.replacement(`${field.name}.${operator}`)}</small>
      `,
    );
  }

  private replacement(key: string) {
    const { filters, fields, settings } = this;
    const words = replacedBy(filters, key).map((old) =>
      describeFilter(old, filters[old] ?? '', fields, settings),
    );
    return words.length > 0 ? t('filters.replaces', { filter: words.join('; ') }) : nothing;
  }

  private add(typed: string[], field: FilterableField, operator: Operator) {
    emit(this, 'filter-add', {
      [`${field.name}.${operator}`]: filterValue(typed, field.type, operator, this.settings.timeZone),
    });
  }
}
