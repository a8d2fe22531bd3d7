import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { Copy, PanelTop, Pencil, SquareArrowRight, Trash2 } from 'lucide';
import type { Tab } from '../../api/dashboard';
import type { WidgetSpec } from '../../api/editing-api';
import type { RenderedWidget } from '../../api/rendering';
import { t } from '../../language/messages';

import { emit } from '../../ui/emit';
import { iconButton } from '../../ui/icon-button';
import { menuButton } from '../../ui/menu-button';
import { withControls } from '../../ui/styles';
import { readableTitle } from '../../widgets/widget-title';
import type { Previews } from '../preview/previews';
import '../preview/widget-preview';
import styles from './editor-tile.css?inline';

export interface Step {
  dx: number;
  dy: number;
  resizes: boolean;
}

export interface Move {
  /** The widget's title in words. */
  title: string;
  to: Tab;
}

const ARROWS: Partial<Record<string, [number, number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/**
 * A widget's preview under its handle and tools. Fires `widget-step` with a {@link Step}, `widget-configure` with the
 * title in words, `widget-duplicate`, `widget-move` with a {@link Move} and `widget-remove`.
 */
@customElement('dash-editor-tile')
export class EditorTile extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) previews!: Previews;
  @property({ attribute: false }) spec!: WidgetSpec;
  @property({ attribute: false }) otherTabs: Tab[] = [];

  @state() private renderedTitle?: string;
  @query('.handle') private handle!: HTMLElement;

  private get words() {
    return this.renderedTitle || this.spec.titleLocalizationKey;
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('spec') && changed.get('spec')?.titleLocalizationKey !== this.spec.titleLocalizationKey)
      this.renderedTitle = undefined;
  }

  override render() {
    const title = readableTitle(this.words);
    return html`
      <dash-widget-preview
        .previews=${this.previews}
        .spec=${this.spec}
        @previewed=${({ detail }: CustomEvent<RenderedWidget>) => (this.renderedTitle = detail.title)}
      ></dash-widget-preview>
      <button
        class="handle"
        aria-label=${t('editor.arrange', { title })}
        aria-description=${t('editor.hint')}
        @keydown=${this.press}
        @mousedown=${() => setTimeout(() => this.handle.focus({ preventScroll: true }))}
        @click=${({ detail: clicks }: MouseEvent) => clicks !== 1 && this.configure()}
      ></button>
      <div class="tools">
        ${iconButton(t('editor.configure', { title }), Pencil, () => this.configure())}
        ${iconButton(t('editor.duplicate', { title }), Copy, () => emit(this, 'widget-duplicate'))}
        ${this.otherTabs.length > 0 ? this.moveMenu(title) : nothing}
        ${iconButton(t('editor.remove', { title }), Trash2, () => emit(this, 'widget-remove'))}
      </div>
    `;
  }

  override focus(options?: FocusOptions) {
    this.handle.focus(options);
  }

  private moveMenu(title: string) {
    const items = this.otherTabs.map((to) => ({
      label: to.title,
      shape: PanelTop,
      choose: () => emit(this, 'widget-move', { title, to } satisfies Move),
    }));
    return menuButton(t('editor.tabs.moveWidget', { title }), SquareArrowRight, items, 'icon-button');
  }

  private configure() {
    emit(this, 'widget-configure', this.words);
  }

  private press(event: KeyboardEvent) {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const arrow = ARROWS[event.key];
    if (arrow)
      emit(this, 'widget-step', { dx: arrow[0], dy: arrow[1], resizes: event.shiftKey } satisfies Step);
    else if (event.key === 'Delete' || event.key === 'Backspace') emit(this, 'widget-remove');
    else return;
    event.preventDefault();
  }
}
