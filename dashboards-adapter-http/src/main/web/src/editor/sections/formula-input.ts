import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { live } from 'lit/directives/live.js';
import { t } from '../../language/messages';
import { emit } from '../../ui/emit';
import type { ConfigProblem } from '../analysis/config-problem';
import {
  completed,
  completionAt,
  splitAt,
  type Completion,
  type FormulaName,
} from '../analysis/formula-completion';

const MAX_LENGTH = 500;

/** A formula, with a list of the names that fit at the caret. Fires `formula-input` with the text. */
@customElement('dash-formula-input')
export class FormulaInput extends LitElement {
  @property({ attribute: false }) inputId = '';
  @property({ attribute: false }) value = '';
  @property({ attribute: false }) names: FormulaName[] = [];
  @property({ attribute: false }) problem?: ConfigProblem;

  @state() private completion?: Completion;
  /** The option that Enter takes, or -1 for none. */
  @state() private active = -1;
  @query('input') private input!: HTMLInputElement;

  /** The text that the problem is in. The user may have typed on since. */
  private faultyText = '';

  /** Without a shadow root, its input belongs to the form around it. */
  protected override createRenderRoot() {
    return this;
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('problem')) this.faultyText = this.value;
  }

  override render() {
    const { inputId: id, completion, active } = this;
    // While a name is being chosen, the formula is unfinished and not wrong.
    const problem = completion ? undefined : this.problem;
    return html`
      <input
        id=${id}
        role="combobox"
        required
        maxlength=${MAX_LENGTH}
        autocomplete="off"
        autocapitalize="off"
        spellcheck="false"
        placeholder=${t('editor.formula.example')}
        aria-label=${t('editor.measures.formula')}
        aria-autocomplete="list"
        aria-expanded=${completion !== undefined}
        aria-controls=${ifDefined(completion && `${id}-names`)}
        aria-activedescendant=${ifDefined(completion && active >= 0 ? `${id}-name-${active}` : undefined)}
        aria-invalid=${problem !== undefined}
        aria-describedby="${id}-note"
        .value=${live(this.value)}
        @input=${this.type}
        @focus=${() => this.value === '' && this.offer()}
        @click=${this.offer}
        @blur=${() => (this.completion = undefined)}
        @keydown=${this.press}
      />
      ${completion ? this.list(completion) : nothing}
      ${problem ? this.problemNote(problem) : html`<small id="${id}-note" class="muted">${t('editor.formula.hint')}</small>`}
    `;
  }

  override updated() {
    this.querySelector('[aria-selected="true"]')?.scrollIntoView({ block: 'nearest' });
  }

  private list(completion: Completion) {
    const item = ({ name, label }: FormulaName, index: number) =>
      html`<li
        id="${this.inputId}-name-${index}"
        role="option"
        aria-selected=${index === this.active}
        @click=${() => this.take(completion, name)}
      >
        ${label}
      </li>`;
    return html`<ul
      id="${this.inputId}-names"
      role="listbox"
      tabindex="-1"
      aria-label=${t('editor.formula.names')}
      @mousedown=${(event: Event) => event.preventDefault()}
    >
      ${completion.names.map(item)}
    </ul>`;
  }

  private problemNote({ reason, index }: ConfigProblem) {
    const [before, fault, after] = splitAt(this.faultyText, index ?? 0);
    return html`<div id="${this.inputId}-note" class="problem" role="alert">
      ${index === undefined ? nothing : html`<code aria-hidden="true"><span>${before}</span><mark>${fault || ' '}</mark><span>${after}</span></code>`}
      <p>${index === undefined ? reason : t('editor.formula.problemAt', { reason, place: index + 1 })}</p>
    </div>`;
  }

  private type() {
    this.value = this.input.value;
    this.offer();
    emit(this, 'formula-input', this.value);
  }

  private offer() {
    const { value, selectionStart } = this.input;
    const caret = selectionStart ?? value.length;
    this.completion = completionAt(value, caret, this.names);
    // Before a name is begun, a number may be meant, and Enter must not put in a name.
    this.active = this.completion && this.completion.start < caret ? 0 : -1;
  }

  private take(completion: Completion, name: string) {
    const { text, caret } = completed(this.input.value, completion, name);
    this.input.value = text;
    this.input.setSelectionRange(caret, caret);
    this.type();
  }

  private press(event: KeyboardEvent) {
    const { completion, active } = this;
    const { key } = event;
    const count = completion?.names.length ?? 0;
    const name = completion?.names[active]?.name;
    if (event.isComposing) return;
    if (['ArrowLeft', 'ArrowRight', 'Home', 'End'].includes(key)) return void (this.completion = undefined);
    if (key === 'ArrowDown' && !completion) this.offer();
    else if (!completion) return;
    else if (key === 'ArrowDown') this.active = (active + 1) % count;
    else if (key === 'ArrowUp') this.active = (Math.max(active, 0) + count - 1) % count;
    else if (key === 'Escape') this.completion = undefined;
    else if (key === 'Enter' && name !== undefined) this.take(completion, name);
    else return;
    event.preventDefault();
  }
}
