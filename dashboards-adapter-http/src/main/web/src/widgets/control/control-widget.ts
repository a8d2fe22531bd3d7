import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { live } from 'lit/directives/live.js';
import { t } from '../../language/messages';
import { chosen, option } from '../../ui/select';
import { withControls } from '../../ui/styles';
import { WidgetElement } from '../widget-element';
import { isControlSnapshot, type Choice, type ControlSnapshot } from './control-filters';
import styles from './control-widget.css?inline';
import { TIME_BUCKETS } from './time-buckets';
import './value-picker';

const TYPING_MILLISECONDS = 400;
const MAX_VALUE_LENGTH = 1000;

/** Writes to an input only when the value has changed elsewhere, so that a render never undoes typing. */
const unlessTyping = (value: string | null | undefined) => guard([value ?? ''], () => live(value ?? ''));

/** Draws a control. Where it cannot steer, as in the editor, it shows its default. */
@customElement('dash-control-widget')
export class ControlWidget extends WidgetElement<ControlSnapshot> {
  static override styles = withControls(styles);

  private typing?: ReturnType<typeof setTimeout>;
  private listening?: AbortController;

  private get choice(): Choice {
    return this.context.steering?.choiceOf(this.snapshot) ?? this.snapshot.defaultValues;
  }

  override connectedCallback() {
    super.connectedCallback();
    const { signal } = (this.listening = new AbortController());
    this.context.steering?.addEventListener('change', () => this.requestUpdate(), { signal });
    this.requestUpdate();
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.listening?.abort();
    clearTimeout(this.typing);
  }

  override render() {
    return html`<div class="control" ?inert=${!this.context.steering}>${this.control()}</div>`;
  }

  private control() {
    switch (this.snapshot.control) {
      case 'Select':
      case 'MultiSelect':
        return this.picker();
      case 'Search':
        return this.labelled(this.search());
      case 'Range':
        return this.range();
      case 'Toggle':
        return this.toggle();
      case 'Grain':
        return this.labelled(this.grain());
    }
  }

  private labelled(input: unknown) {
    return html`<label class="caption one-line" for="input" title=${this.label}>${this.label}</label
      >${input}`;
  }

  private picker() {
    return html`<span class="caption one-line" title=${this.label}>${this.label}</span>
      <dash-value-picker
        .label=${this.label}
        .snapshot=${this.snapshot}
        .choice=${this.choice}
        .settings=${this.context.settings}
        .search=${this.searchValues}
        @choice-change=${({ detail }: CustomEvent<Choice>) => this.choose(detail)}
      ></dash-value-picker>`;
  }

  private search() {
    return html`<input
      id="input"
      type="search"
      autocomplete="off"
      maxlength=${MAX_VALUE_LENGTH}
      placeholder=${t('control.contains')}
      .value=${unlessTyping(this.choice[0])}
      @input=${this.applySoon}
      @keydown=${this.applyOnEnter}
    />`;
  }

  private range() {
    const isNumber = this.snapshot.fieldType === 'number';
    const end = (name: string, value: string | null | undefined) =>
      html`<input
        type=${isNumber ? 'number' : 'date'}
        step="any"
        min=${isNumber ? nothing : '1000-01-01'}
        max=${isNumber ? nothing : '9999-12-31'}
        aria-label=${name}
        placeholder=${name}
        .value=${unlessTyping(value)}
        @input=${this.applySoon}
        @keydown=${this.applyOnEnter}
      />`;
    const [low, high] = this.choice;
    return html`<span id="caption" class="caption one-line" title=${this.label}>${this.label}</span>
      <div class="range" role="group" aria-labelledby="caption">
        ${end(t('filters.low'), low)}${end(t('filters.high'), high)}
      </div>`;
  }

  private toggle() {
    const isOn = this.choice[0]?.toLowerCase() === 'true';
    return html`<label class="toggle">
      <input
        type="checkbox"
        role="switch"
        .checked=${live(isOn)}
        @change=${() => this.choose(isOn ? [] : ['true'])}
      />
      <span class="one-line" title=${this.label}>${this.label}</span>
    </label>`;
  }

  private grain() {
    const current = this.choice[0] ?? '';
    return html`<select id="input" @change=${(event: Event) => this.choose([chosen(event)])}>
      ${option('', t('control.ownGrain'), current)}
      ${TIME_BUCKETS.map((bucket) => option(bucket, t(`control.grains.${bucket}`), current))}
    </select>`;
  }

  private applySoon() {
    clearTimeout(this.typing);
    this.typing = setTimeout(() => this.applyTyped(), TYPING_MILLISECONDS);
  }

  private applyOnEnter({ key, isComposing }: KeyboardEvent) {
    if (key === 'Enter' && !isComposing) this.applyTyped();
  }

  /** A half-typed number or date waits. */
  private applyTyped() {
    clearTimeout(this.typing);
    const inputs = [...this.renderRoot.querySelectorAll('input')];
    if (inputs.every(({ validity }) => validity.valid)) this.choose(inputs.map(({ value }) => value));
  }

  private choose(choice: Choice) {
    this.context.steering?.choose(this.snapshot, choice);
  }

  private readonly searchValues = async (search: string, signal: AbortSignal) => {
    const snapshot = (await this.renderWith?.({ search }, signal))?.snapshot;
    if (!isControlSnapshot(snapshot)) throw new Error('The control could not be rendered.');
    return snapshot;
  };
}
