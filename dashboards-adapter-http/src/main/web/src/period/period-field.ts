import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { regionalSettings } from '../format/regional-settings';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import { emit } from '../ui/emit';
import { chosen, option } from '../ui/select';
import { withControls } from '../ui/styles';
import { parsePeriod, periodText } from './period';
import {
  directionHint,
  draftAfter,
  draftInputs,
  draftOf,
  periodOf,
  periodOptions,
  type PeriodDraft,
} from './period-controls';
import styles from './period-field.css?inline';

/**
 * A form's field for a period. Whenever it holds another whole period, it fires `period-change` with the token, or with
 * `''` for the empty choice. Its form is invalid while a period is half typed.
 */
@customElement('dash-period-field')
export class PeriodField extends LocalizedElement {
  static formAssociated = true;
  static override shadowRootOptions = { ...LocalizedElement.shadowRootOptions, delegatesFocus: true };
  static override styles = withControls(styles);

  /** A token, or `''` for the empty choice. */
  @property({ attribute: false }) value = '';
  /** The accessible name. */
  @property({ attribute: false }) label = '';
  /** Offers a choice of no period under this name, such as "The dashboard's period". */
  @property({ attribute: false }) emptyLabel?: string;

  @state() private draft?: PeriodDraft;

  private readonly internals = this.attachInternals();

  /** The last value that came from the inputs, which stay as they are even if it spells a preset. */
  private typed?: string;

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('value') && this.value !== this.typed) this.draft = draftOf(parsePeriod(this.value));
  }

  override render() {
    const period = parsePeriod(this.value);
    const hint = this.draft && directionHint(this.draft);
    return html`
      <select aria-label=${this.label || t('period.label')} @change=${this.choose}>
        ${this.emptyLabel === undefined ? nothing : option('', this.emptyLabel, this.draft ? undefined : this.value)}
        ${this.value && !period && !this.draft ? option(this.value, this.value, this.value) : nothing}
        ${periodOptions(period, this.draft)}
      </select>
      ${this.draft ? html`<div class="inputs">${draftInputs(this.draft, (draft) => this.type(draft))}</div>` : nothing}
      ${hint ? html`<p class="muted">${hint}</p>` : nothing}
    `;
  }

  override updated() {
    const isIncomplete = this.draft !== undefined && !periodOf(this.draft);
    const faulty = this.renderRoot.querySelector<HTMLElement>('input:invalid') ?? undefined;
    this.internals.setFormValue(this.value);
    this.internals.setValidity({ badInput: isIncomplete }, t('period.incomplete'), faulty);
  }

  private choose(event: Event) {
    const draft = draftAfter(chosen(event), parsePeriod(this.value), regionalSettings().timeZone);
    if (draft) return this.type(draft);
    this.draft = this.typed = undefined;
    this.change(chosen(event));
  }

  private type(draft: PeriodDraft) {
    this.draft = draft;
    const period = periodOf(draft);
    if (period) this.change((this.typed = periodText(period)));
  }

  private change(value: string) {
    this.value = value;
    emit(this, 'period-change', value);
  }
}
