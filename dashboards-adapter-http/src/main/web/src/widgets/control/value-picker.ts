import { Task, TaskStatus } from '@lit/task';
import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { live } from 'lit/directives/live.js';
import { Check, ChevronDown } from 'lucide';
import { formatGroupKey } from '../../format/field-values';
import type { RegionalSettings } from '../../format/regional-settings';
import { LocalizedElement } from '../../language/localized-element';
import { t } from '../../language/messages';
import { emit } from '../../ui/emit';
import { icon } from '../../ui/icon';
import { debounce } from '../../ui/pause';
import { chosen } from '../../ui/select';
import { withControls } from '../../ui/styles';
import { toggled, type Choice, type ControlSnapshot } from './control-filters';
import { placeBeside } from './popup-placement';
import styles from './value-picker.css?inline';

/** A value, or undefined for the entry that clears the choice. */
type Entry = string | null | undefined;

const textsOf = ({ values }: ControlSnapshot): Choice =>
  values.map((value) => (value === null ? null : String(value)));

/** A dropdown of one or several values, with a search. Fires `choice-change`. */
@customElement('dash-value-picker')
export class ValuePicker extends LocalizedElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) label = '';
  @property({ attribute: false }) snapshot!: ControlSnapshot;
  @property({ attribute: false }) choice: Choice = [];
  @property({ attribute: false }) settings!: RegionalSettings;
  @property({ attribute: false }) search!: (text: string, signal: AbortSignal) => Promise<ControlSnapshot>;

  @state() private isOpen = false;
  @state() private typed = '';
  /** By value, so that it stays where it is when the list changes. */
  @state() private active: Entry;
  @query('.trigger') private trigger!: HTMLButtonElement;
  @query('.popup') private popup!: HTMLElement;

  /** What was chosen when it opened stays listed, also if it is cut off or no rows are left for it. */
  private chosenBefore: Choice = [];
  private following?: AbortController;

  private readonly found = new Task(this, {
    args: () => [this.snapshot.truncated ? this.typed : '', this.snapshot] as const,
    task: async ([typed], { signal }) => {
      if (!typed) return undefined;
      await debounce(signal);
      return { typed, snapshot: await this.search(typed, signal) };
    },
  });

  private get isMultiple() {
    return this.snapshot.control === 'MultiSelect';
  }

  private get searched() {
    return this.found.value?.typed === this.typed ? this.found.value.snapshot : undefined;
  }

  private get entries(): Entry[] {
    const values = textsOf(this.snapshot);
    const unlisted = [...this.chosenBefore, ...this.choice].filter((value) => !values.includes(value));
    const all = [...new Set([...unlisted, ...values])];
    if (!this.typed) return [undefined, ...all];
    const wanted = this.typed.toLowerCase();
    const matching = all.filter((value) => this.words(value).toLowerCase().includes(wanted));
    return [...new Set([...(this.searched ? textsOf(this.searched) : []), ...matching])];
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.following?.abort();
    this.isOpen = false;
  }

  override render() {
    const summary = this.choice.map((value) => this.words(value)).join(', ') || t('control.all');
    return html`
      <button
        class="button trigger"
        popovertarget="popup"
        aria-haspopup="dialog"
        aria-expanded=${this.isOpen}
        aria-label="${this.label}: ${summary}"
        title=${summary}
        @keydown=${this.openOnArrow}
      >
        <span class="one-line ${this.choice.length > 0 ? '' : 'muted'}">${summary}</span>
        ${this.choice.length > 1 ? html`<span class="badge">${this.choice.length}</span>` : nothing}
        ${icon(ChevronDown)}
      </button>
      <div
        id="popup"
        class="popup"
        popover
        role="dialog"
        aria-label=${this.label}
        @beforetoggle=${this.toggling}
        @mousedown=${(event: Event) => event.target instanceof HTMLInputElement || event.preventDefault()}
      >
        ${this.isOpen ? this.list() : nothing}
      </div>
    `;
  }

  override updated(changed: PropertyValues) {
    if (!this.isOpen) return;
    placeBeside(this.popup, this.trigger);
    if (changed.has('active') || changed.has('typed'))
      this.popup.querySelector('.active')?.scrollIntoView({ block: 'nearest' });
  }

  private list() {
    const { entries } = this;
    const active = Math.max(0, entries.indexOf(this.active));
    return html`
      <input
        role="combobox"
        autocomplete="off"
        maxlength="1000"
        aria-label=${t('control.search')}
        placeholder=${t('control.search')}
        aria-autocomplete="list"
        aria-expanded=${entries.length > 0}
        aria-controls="values"
        aria-activedescendant=${entries.length > 0 ? `value-${active}` : nothing}
        .value=${live(this.typed)}
        @input=${(event: Event) => Object.assign(this, { typed: chosen(event), active: undefined })}
        @keydown=${(event: KeyboardEvent) => this.keyPressed(event, entries, active)}
      />
      <ul
        id="values"
        role="listbox"
        tabindex="-1"
        aria-label=${this.label}
        aria-multiselectable=${this.isMultiple}
        ?hidden=${entries.length === 0}
      >
        ${entries.map((entry, index) => this.option(entry, index, index === active))}
      </ul>
      <p class="muted" role="status">${this.note(entries)}</p>
    `;
  }

  private option(entry: Entry, index: number, active: boolean) {
    const words = entry === undefined ? t('control.all') : this.words(entry);
    return html`<li
      id="value-${index}"
      role="option"
      class=${classMap({ active })}
      aria-selected=${entry === undefined ? this.choice.length === 0 : this.choice.includes(entry)}
      @click=${() => this.pick(entry)}
    >
      <span class="mark">${icon(Check)}</span><span class="words">${words}</span>
    </li>`;
  }

  private note(entries: Entry[]) {
    if (this.found.status === TaskStatus.ERROR) return t('control.searchFailed');
    if (this.typed && this.snapshot.truncated && !this.searched) return t('loading');
    if ((this.searched ?? this.snapshot).truncated) return t('control.cut');
    return entries.some((entry) => entry !== undefined) ? nothing : t('control.noValues');
  }

  private words(value: string | null) {
    return formatGroupKey(value, this.snapshot.fieldType ?? 'text', this.settings);
  }

  private async toggling({ newState }: ToggleEvent) {
    this.following?.abort();
    this.isOpen = newState === 'open';
    this.typed = '';
    if (!this.isOpen) return;
    this.chosenBefore = this.choice;
    this.active = this.choice[0];
    const { signal } = (this.following = new AbortController());
    const place = () => placeBeside(this.popup, this.trigger);
    addEventListener('scroll', place, { signal, capture: true });
    addEventListener('resize', place, { signal });
    // The popup is shown only after this event, and until then has no size and takes no focus.
    await new Promise(requestAnimationFrame);
    place();
    this.popup.querySelector('input')?.focus();
    this.popup.querySelector('.active')?.scrollIntoView({ block: 'nearest' });
  }

  private openOnArrow(event: KeyboardEvent) {
    if (event.key !== 'ArrowDown' || this.isOpen) return;
    event.preventDefault();
    this.popup.showPopover();
  }

  private keyPressed(event: KeyboardEvent, entries: Entry[], active: number) {
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: 8, PageUp: -8 }[event.key];
    if (event.isComposing) return;
    // From the button, the browser moves on to the next control.
    if (event.key === 'Tab') return this.close();
    if (step) this.active = entries[Math.min(Math.max(active + step, 0), entries.length - 1)];
    else if (event.key === 'Enter' && entries.length > 0) this.pick(entries[active]);
    else if (event.key === 'Escape') this.close();
    else return;
    event.preventDefault();
  }

  private pick(entry: Entry) {
    this.active = entry;
    const choice = entry === undefined ? [] : this.isMultiple ? toggled(this.choice, entry) : [entry];
    emit(this, 'choice-change', choice);
    if (!this.isMultiple) this.close();
  }

  private close() {
    this.popup.hidePopover();
    this.trigger.focus();
  }
}
