import { GridStack, type GridItemHTMLElement, type GridStackWidget } from 'gridstack';
import gridstackStyles from 'gridstack/dist/gridstack.css?inline';
import { html, LitElement } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import type { Placement } from '../../api/dashboard';
import { gapOf } from '../../dashboard/grid-geometry';
import { emit } from '../../ui/emit';
import { withControls } from '../../ui/styles';
import { WindowEvents } from '../../ui/window-events';
import type { LayoutEngine, Size } from '../draft/layout-engine';
import styles from './drag-grid.css?inline';

export interface GridItem {
  id: string;
  placement: Placement;
  minimum: Size;
}

/** As in the style sheets, which show one column there. */
const NARROW = '(width < 720px)';

/**
 * Moving and resizing by pointer. Gridstack owns only empty boxes, each with a slot named by its item's id, so it never
 * moves an element that Lit rendered. Fires `rearranged` with a map of the new placements by id.
 */
@customElement('dash-drag-grid')
export class DragGrid extends LitElement {
  static override styles = withControls(gridstackStyles, styles);

  @property({ attribute: false }) items: GridItem[] = [];
  @property({ attribute: false }) layoutEngine!: LayoutEngine;
  @property({ attribute: false }) rowHeight = 0;

  @query('.grid-stack') private container!: HTMLElement;

  private grid?: GridStack;
  private readonly boxes = new Map<string, GridItemHTMLElement>();

  constructor() {
    super();
    new WindowEvents(this, { resize: () => this.grid?.setStatic(matchMedia(NARROW).matches) });
  }

  override render() {
    return html`<div class="grid-stack"></div>`;
  }

  override updated() {
    // Removing the last widget takes the grid away while its update is still due.
    if (!this.isConnected) return;
    const grid = (this.grid ??= this.createGrid());
    const widgets = this.items.map(asGridstackWidget);
    for (const [id, box] of this.boxes) {
      if (widgets.some((widget) => widget.id === id)) continue;
      grid.removeWidget(box);
      this.boxes.delete(id);
    }
    const added = widgets.filter(({ id }) => !this.boxes.has(id));
    grid.batchUpdate();
    for (const widget of added) this.boxes.set(widget.id, grid.makeWidget(boxFor(widget.id), { ...widget }));
    grid.batchUpdate(false);
    grid.load(widgets, false);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.grid?.destroy(false);
  }

  private createGrid(): GridStack {
    const gap = gapOf(this.rowHeight);
    this.style.setProperty('--dash-gap', `${gap}px`);
    const grid = new GridStack(this.container, {
      column: this.layoutEngine.columns,
      mode: this.layoutEngine.gravity ? 'top' : 'float',
      cellHeight: this.rowHeight + gap,
      margin: gap / 2,
      animate: !matchMedia('(prefers-reduced-motion: reduce)').matches,
      staticGrid: matchMedia(NARROW).matches,
      alwaysShowResizeHandle: true,
      draggable: { cancel: '.tools' },
    });
    // Its neighbours have their final places only after the event.
    return grid.on('dragstop resizestop', () => queueMicrotask(() => this.report()));
  }

  private report() {
    const placements = new Map<string, Placement>();
    for (const [id, { gridstackNode }] of this.boxes) {
      const { x = 0, y = 0, w = 1, h = 1 } = gridstackNode ?? {};
      placements.set(id, { x, y, width: w, height: h });
    }
    emit(this, 'rearranged', placements);
  }
}

function asGridstackWidget({
  id,
  placement: { x, y, width, height },
  minimum,
}: GridItem): GridStackWidget & { id: string } {
  return { id, x, y, w: width, h: height, minW: minimum.width, minH: minimum.height };
}

function boxFor(id: string): HTMLElement {
  const box = Object.assign(document.createElement('div'), { className: 'grid-stack-item' });
  const content = Object.assign(document.createElement('div'), { className: 'grid-stack-item-content' });
  box.appendChild(content).append(Object.assign(document.createElement('slot'), { name: id }));
  return box;
}
