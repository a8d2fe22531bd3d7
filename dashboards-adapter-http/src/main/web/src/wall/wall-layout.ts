import type { RenderedWidget } from '../api/rendering';
import { gapOf } from '../dashboard/grid-geometry';
import { isControlSnapshot } from '../widgets/control/control-filters';

/** In pixels: below this, a grid becomes one column. */
const NARROW = 720;

/** A grid is enlarged only while it stays this wide. */
const MIN_GRID_WIDTH = 1200;

/** Smaller text could not be read. */
const MIN_ZOOM = 0.4;

type Placed = Pick<RenderedWidget, 'widgetType' | 'snapshot' | 'y' | 'height'>;

/** Leaves out the controls, and the rows that they had to themselves. */
export function withoutControls<W extends Placed>(widgets: W[]): W[] {
  const isControl = ({ widgetType, snapshot }: W) =>
    widgetType === 'Control' && (!snapshot || isControlSnapshot(snapshot));
  const rowsOf = ({ y, height }: W) => Array.from({ length: height }, (_, row) => y + row);
  const kept = widgets.filter((widget) => !isControl(widget));
  const used = new Set(kept.flatMap(rowsOf));
  const freed = [...new Set(widgets.filter(isControl).flatMap(rowsOf))].filter((row) => !used.has(row));
  return kept.map((widget) => ({ ...widget, y: widget.y - freed.filter((row) => row < widget.y).length }));
}

/** How to show a whole grid in a space, since nobody scrolls a wall. Undefined where the grid is one column. */
export function fitGrid(widgets: Placed[], rowHeight: number, space: { width: number; height: number }) {
  if (space.width < NARROW) return undefined;
  const height =
    Math.max(1, ...widgets.map((widget) => widget.y + widget.height)) * (rowHeight + gapOf(rowHeight));
  const zoom = Math.max(MIN_ZOOM, Math.min(space.height / height, Math.max(1, space.width / MIN_GRID_WIDTH)));
  return { zoom, height: Math.floor(Math.max(height, space.height / zoom)) };
}
