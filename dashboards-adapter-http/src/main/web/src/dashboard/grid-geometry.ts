import type { Placement } from '../api/dashboard';

/** With rows lower than this, the usual gap would take a large part of the grid. */
export const isDense = (rowHeight: number) => rowHeight < 48;

/** In pixels, as the style sheets have it. */
export const gapOf = (rowHeight: number) => (isDense(rowHeight) ? 8 : 16);

/** The order for the keyboard, and for the single column of a phone. */
export function inReadingOrder<T extends { placement: Placement }>(widgets: T[]): T[] {
  return widgets.toSorted((a, b) => a.placement.y - b.placement.y || a.placement.x - b.placement.x);
}
