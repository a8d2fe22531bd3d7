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

/** The rules by which widgets make room for each other. With gravity, they also rise into any gap above them. */
export class Arrangement {
  constructor(
    readonly columns: number,
    readonly gravity: boolean,
  ) {}

  /** Gravity holds unless someone has left gaps, which it would close at the first touch. */
  static of(columns: number, widgets: Placed[]): Arrangement {
    const risen = withRisen(widgets);
    return new Arrangement(
      columns,
      widgets.every(({ placement }, index) => placement.y === risen[index]?.placement.y),
    );
  }

  /** Removes every overlap. The favoured widgets get their places first, and the others give way downwards. */
  settle<T extends Placed>(widgets: T[], favoured: string[] = []): T[] {
    const ordered = inReadingOrder(widgets).sort(
      (a, b) => +favoured.includes(b.id) - +favoured.includes(a.id),
    );
    const settled = placeInTurn(widgets, ordered, (wanted, taken) => {
      const width = Math.min(wanted.width, this.columns);
      const place = { ...wanted, width, x: Math.min(wanted.x, this.columns - width) };
      for (let obstacle; (obstacle = taken.find((other) => overlap(place, other)));)
        place.y = obstacle.y + obstacle.height;
      return place;
    });
    return this.gravity ? withRisen(settled) : settled;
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

function withRisen<T extends Placed>(widgets: T[]): T[] {
  return placeInTurn(widgets, inReadingOrder(widgets), (place, taken) => {
    const above = taken.filter((other) => overlap({ ...place, y: other.y }, other));
    return { ...place, y: Math.max(0, ...above.map(({ y, height }) => y + height)) };
  });
}

/** Keeps the widgets' own order, whatever the order of their turns. */
function placeInTurn<T extends Placed>(
  widgets: T[],
  turns: T[],
  place: (wanted: Placement, taken: Placement[]) => Placement,
): T[] {
  const taken: Placement[] = [];
  for (const { placement } of turns) taken.push(place(placement, taken));
  return widgets.map((widget) => ({
    ...widget,
    placement: taken[turns.indexOf(widget)] ?? widget.placement,
  }));
}
