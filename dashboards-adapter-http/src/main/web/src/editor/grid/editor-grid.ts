import { css, html, LitElement } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { repeat } from 'lit/directives/repeat.js';
import type { Placement, Tab } from '../../api/dashboard';
import type { PaletteKind } from '../../api/palette';
import { inReadingOrder } from '../../dashboard/grid-geometry';
import { t } from '../../language/messages';
import { emit } from '../../ui/emit';
import { withControls } from '../../ui/styles';
import type { LayoutEngine } from '../draft/layout-engine';
import { newWidgetId, type DraftWidget } from '../draft/draft';
import { minimumSize } from '../draft/widget-sizes';
import type { Previews } from '../preview/previews';
import './drag-grid';
import type { DragGrid } from './drag-grid';
import './editor-tile';
import type { EditorTile, Move, Step } from './editor-tile';

export interface WidgetMove extends Move {
  widget: DraftWidget;
}

/**
 * A tab's widgets, to arrange, duplicate and remove. Fires `widgets-change` with all of them, `configure`, and `move`
 * with a {@link WidgetMove}.
 */
@customElement('dash-editor-grid')
export class EditorGrid extends LitElement {
  static override styles = [
    withControls(),
    css`
      :host {
        display: block;
      }
    `,
  ];

  @property({ attribute: false }) widgets: DraftWidget[] = [];
  @property({ attribute: false }) otherTabs: Tab[] = [];
  @property({ attribute: false }) kinds: PaletteKind[] = [];
  @property({ attribute: false }) layoutEngine!: LayoutEngine;
  @property({ attribute: false }) rowHeight = 0;
  @property({ attribute: false }) previews!: Previews;

  @state() private announcement = '';

  override render() {
    const items = this.widgets.map((widget) => ({ ...widget, minimum: this.minimumOf(widget) }));
    const grid = html`
      <dash-drag-grid
        .items=${items}
        .layoutEngine=${this.layoutEngine}
        .rowHeight=${this.rowHeight}
        @rearranged=${this.rearrange}
      >
        ${repeat(
          this.widgets,
          ({ id }) => id,
          (widget) => this.tile(widget),
        )}
      </dash-drag-grid>
    `;
    return html`${keyed(this.layoutEngine, grid)}
      <p class="visually-hidden" role="status">${this.announcement}</p>`;
  }

  /** Scrolls to a widget and focuses it, once it is drawn in its place. */
  async reveal(id: string): Promise<void> {
    await this.updateComplete;
    const grid = this.renderRoot.querySelector<DragGrid>('dash-drag-grid');
    const tile = this.renderRoot.querySelector<EditorTile>(`[slot="${id}"]`);
    await Promise.all([grid?.updateComplete, tile?.updateComplete]);
    tile?.focus({ preventScroll: true });
    const slide = tile?.assignedSlot?.closest('.grid-stack-item')?.getAnimations() ?? [];
    await Promise.allSettled(slide.map(({ finished }) => finished));
    if (tile?.matches(':focus-within')) tile.scrollIntoView({ block: 'nearest' });
  }

  private tile(widget: DraftWidget) {
    return html`<dash-editor-tile
      slot=${widget.id}
      .previews=${this.previews}
      .spec=${widget.spec}
      .otherTabs=${this.otherTabs}
      @widget-move=${({ detail }: CustomEvent<Move>) => this.move(widget, detail)}
      @widget-step=${({ detail }: CustomEvent<Step>) => this.step(widget, detail)}
      @widget-configure=${({ detail: title }: CustomEvent<string>) => emit(this, 'configure', { widget, title })}
      @widget-duplicate=${() => this.duplicate(widget)}
      @widget-remove=${() => this.drop(widget)}
    ></dash-editor-tile>`;
  }

  private minimumOf({ spec, placement }: DraftWidget) {
    return minimumSize(
      this.kinds.find(({ widgetType }) => widgetType === spec.widgetType),
      placement,
    );
  }

  private rearrange({ detail: placements }: CustomEvent<Map<string, Placement>>) {
    this.change(
      this.widgets.map((widget) => ({ ...widget, placement: placements.get(widget.id) ?? widget.placement })),
    );
  }

  private step(widget: DraftWidget, { dx, dy, resizes }: Step) {
    const { layoutEngine, widgets } = this;
    this.change(
      resizes
        ? layoutEngine.resize(widgets, widget, dx, dy, this.minimumOf(widget))
        : layoutEngine.move(widgets, widget, dx, dy),
      widget.id,
    );
  }

  private duplicate({ spec, tab, placement }: DraftWidget) {
    const { x, y, width, height } = placement;
    const beside = this.layoutEngine.firstFree(this.widgets, { width, height }, y);
    const copy = {
      id: newWidgetId(),
      spec,
      tab,
      placement: beside.y === y ? beside : { x, y: y + height, width, height },
    };
    this.change(this.layoutEngine.settle([...this.widgets, copy], [copy.id]), copy.id);
  }

  private neighbourOf(widget: DraftWidget) {
    const ordered = inReadingOrder(this.widgets);
    return ordered[ordered.indexOf(widget) + 1] ?? ordered.at(-2);
  }

  private move(widget: DraftWidget, move: Move) {
    const neighbour = this.neighbourOf(widget);
    this.widgets = this.widgets.filter((other) => other !== widget);
    emit(this, 'move', { ...move, widget } satisfies WidgetMove);
    if (neighbour) void this.reveal(neighbour.id);
  }

  private drop(widget: DraftWidget) {
    const neighbour = this.neighbourOf(widget);
    this.change(this.layoutEngine.settle(this.widgets.filter((other) => other !== widget)), neighbour?.id);
    this.announcement = t('editor.removed');
  }

  private change(widgets: DraftWidget[], focusedId?: string) {
    this.widgets = widgets;
    emit(this, 'widgets-change', widgets);
    const focused = widgets.find(({ id }) => id === focusedId);
    if (!focused) return;
    const { x, y, width, height } = focused.placement;
    this.announcement = t('editor.placed', { column: x + 1, row: y + 1, width, height });
    void this.reveal(focused.id);
  }
}
