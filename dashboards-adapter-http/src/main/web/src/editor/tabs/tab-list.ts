import { html, LitElement, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Tab } from '../../api/dashboard';
import { t } from '../../language/messages';
import { emit } from '../../ui/emit';
import { withControls } from '../../ui/styles';
import styles from './tab-list.css?inline';

const STEPS: Partial<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/**
 * The tabs of a draft. Fires `tab-show` with a name. For the tab that is shown, it fires `tab-rename`, `tab-delete`, and
 * `tab-move` with the wanted index.
 */
@customElement('dash-tab-list')
export class TabList extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) tabs: Tab[] = [];
  @property({ attribute: false }) shown = '';

  @state() private dropIndex?: number;
  @query('[aria-selected=true]') private shownButton!: HTMLElement;
  @query('[role=tablist]') private list!: HTMLElement;

  private isDragging = false;
  private hadFocus = false;

  private get shownIndex() {
    return this.tabs.findIndex(({ name }) => name === this.shown);
  }

  override willUpdate() {
    this.hadFocus = this.matches(':focus-within');
  }

  override render() {
    return html`
      <div role="tablist" aria-label=${t('editor.tabs.label')} @keydown=${this.press}>
        ${repeat(
          this.tabs,
          ({ name }) => name,
          (tab, index) => this.tab(tab, index),
        )}
      </div>
    `;
  }

  // A button loses the focus when it is moved or removed.
  override updated(changed: PropertyValues<this>) {
    if (this.hadFocus) this.focus();
    if (!changed.has('shown') && !changed.has('tabs')) return;
    const {
      list,
      shownButton: { offsetLeft, offsetWidth },
    } = this;
    list.scrollLeft = Math.min(
      offsetLeft,
      Math.max(list.scrollLeft, offsetLeft + offsetWidth - list.clientWidth),
    );
  }

  override focus() {
    this.shownButton.focus({ preventScroll: true });
  }

  private tab({ name, title }: Tab, index: number) {
    const isShown = name === this.shown;
    const dropSide = index < this.shownIndex ? 'drop-before' : 'drop-after';
    return html`
      <button
        role="tab"
        class="one-line ${index === this.dropIndex && !isShown ? dropSide : ''}"
        title=${title}
        aria-selected=${isShown}
        tabindex=${isShown ? 0 : -1}
        draggable="true"
        @click=${() => emit(this, 'tab-show', name)}
        @dblclick=${() => emit(this, 'tab-rename')}
        @dragstart=${() => this.startDrag(name)}
        @dragenter=${(event: DragEvent) => this.dragOver(event, index)}
        @dragover=${(event: DragEvent) => this.dragOver(event, index)}
        @dragleave=${() => this.dropIndex === index && (this.dropIndex = undefined)}
        @drop=${() => emit(this, 'tab-move', index)}
        @dragend=${this.endDrag}
      >
        ${title}
      </button>
    `;
  }

  private startDrag(name: string) {
    this.isDragging = true;
    emit(this, 'tab-show', name);
  }

  private dragOver(event: DragEvent, index: number) {
    if (!this.isDragging) return;
    event.preventDefault();
    this.dropIndex = index;
  }

  private endDrag() {
    this.isDragging = false;
    this.dropIndex = undefined;
  }

  private press(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const step = STEPS[event.key];
    if (step && event.shiftKey) emit(this, 'tab-move', this.shownIndex + step);
    else if (step) emit(this, 'tab-show', this.tabs.at((this.shownIndex + step) % this.tabs.length)?.name);
    else if (event.key === 'F2') emit(this, 'tab-rename');
    else if (event.key === 'Delete') emit(this, 'tab-delete');
    else return;
    event.preventDefault();
  }
}
