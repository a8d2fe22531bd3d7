import type { Placement } from '../../api/dashboard';
import { inReadingOrder } from '../../dashboard/grid-geometry';

interface Placed {
  id: string;
  placement: Placement;
}

export type Size = Pick<Placement, 'width' | 'height'>;

export const overlap = (a: Placement, b: Placement) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;

export const bottomOf = (widgets: Placed[]) =>
  Math.max(0, ...widgets.map(({ placement }) => placement.y + placement.height));

/** Resolves collisions between widgets. With gravity, it also compacts them upwards into any gap. */
export class LayoutEngine {
  constructor(
    readonly columns: number,
    readonly gravity: boolean,
  ) {}

  /** Gravity is on unless someone has left gaps, which the first edit would close. */
  static of(columns: number, widgets: Placed[]): LayoutEngine {
    const packed = compacted(widgets);
    return new LayoutEngine(
      columns,
      widgets.every(({ placement }, index) => placement.y === packed[index]?.placement.y),
    );
  }

  /** Removes every overlap. The widgets in `priorityIds` get their places first, and the others give way downwards. */
  settle<T extends Placed>(widgets: T[], priorityIds: string[] = []): T[] {
    const ordered = inReadingOrder(widgets).sort(
      (a, b) => +priorityIds.includes(b.id) - +priorityIds.includes(a.id),
    );
    const settled = placeInOrder(widgets, ordered, (wanted, taken) => {
      const width = Math.min(wanted.width, this.columns);
      const place = { ...wanted, width, x: Math.min(wanted.x, this.columns - width) };
      for (let obstacle; (obstacle = taken.find((other) => overlap(place, other)));)
        place.y = obstacle.y + obstacle.height;
      return place;
    });
    return this.gravity ? compacted(settled) : settled;
  }

  firstFree(widgets: Placed[], size: Size, fromRow = 0): Placement {
    const width = Math.min(size.width, this.columns);
    for (let y = fromRow; ; y++)
      for (let x = 0; x + width <= this.columns; x++) {
        const place = { x, y, width, height: size.height };
        if (!widgets.some(({ placement }) => overlap(place, placement))) return place;
      }
  }

  /** One step by the keyboard. Under gravity, a step down is as long as it takes to pass the neighbour. */
  move<T extends Placed>(widgets: T[], { id, placement }: T, dx: number, dy: number): T[] {
    const x = Math.max(0, Math.min(placement.x + dx, this.columns - placement.width));
    const lowest = bottomOf(widgets);
    for (let y = placement.y + dy; y >= 0 && y <= lowest; y += dy) {
      const moved = this.put(widgets, id, { ...placement, x, y });
      if (dy === 0 || moved.find((widget) => widget.id === id)?.placement.y !== placement.y) return moved;
    }
    return widgets;
  }

  resize<T extends Placed>(widgets: T[], { id, placement }: T, dx: number, dy: number, minimum: Size): T[] {
    const width = Math.min(Math.max(placement.width + dx, minimum.width), this.columns - placement.x);
    return this.put(widgets, id, {
      ...placement,
      width,
      height: Math.max(placement.height + dy, minimum.height),
    });
  }

  private put<T extends Placed>(widgets: T[], id: string, placement: Placement): T[] {
    return this.settle(
      widgets.map((widget) => (widget.id === id ? { ...widget, placement } : widget)),
      [id],
    );
  }
}

function compacted<T extends Placed>(widgets: T[]): T[] {
  return placeInOrder(widgets, inReadingOrder(widgets), (place, taken) => {
    const above = taken.filter((other) => overlap({ ...place, y: other.y }, other));
    return { ...place, y: Math.max(0, ...above.map(({ y, height }) => y + height)) };
  });
}

/** Keeps the widgets' own order, whatever the order in which they are placed. */
function placeInOrder<T extends Placed>(
  widgets: T[],
  order: T[],
  place: (wanted: Placement, taken: Placement[]) => Placement,
): T[] {
  const taken: Placement[] = [];
  for (const { placement } of order) taken.push(place(placement, taken));
  return widgets.map((widget) => ({
    ...widget,
    placement: taken[order.indexOf(widget)] ?? widget.placement,
  }));
}
