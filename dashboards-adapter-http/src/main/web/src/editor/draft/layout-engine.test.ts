import { expect, it } from 'vitest';
import { LayoutEngine, overlap } from './layout-engine';

const at = (id: string, x: number, y: number, width: number, height: number) => ({
  id,
  placement: { x, y, width, height },
});
const [top, tall, last] = [at('top', 0, 0, 4, 1), at('tall', 0, 1, 4, 3), at('last', 0, 4, 4, 2)];
const rows = (widgets: (typeof top)[]) => widgets.map(({ placement }) => placement.y);

it('has gravity only if it would move nothing', () => {
  expect(LayoutEngine.of(4, [top, tall, last]).gravity).toBe(true);
  expect(LayoutEngine.of(4, [top, last]).gravity).toBe(false);
});

it('passes one neighbour with each step up or down', () => {
  const layoutEngine = new LayoutEngine(4, true);
  expect(rows(layoutEngine.move([top, tall, last], top, 0, 1))).toEqual([3, 0, 4]);
  expect(rows(layoutEngine.move([top, tall, last], last, 0, -1))).toEqual([0, 3, 1]);
  expect(rows(layoutEngine.move([top, tall, last], last, 0, 1))).toEqual([0, 1, 4]);
});

it('finds the first place that is large enough', () => {
  const place = new LayoutEngine(6, true).firstFree([top, at('low', 0, 1, 6, 1)], { width: 2, height: 2 });
  expect(place).toEqual({ x: 0, y: 2, width: 2, height: 2 });
});

it.each([true, false])('never overlaps or leaves the grid (gravity: %s)', (gravity) => {
  const layoutEngine = new LayoutEngine(6, gravity);
  let widgets = [top, tall, last, at('side', 4, 0, 2, 2), at('dot', 5, 2, 1, 1)];
  let seed = 1;
  const below = (bound: number) => (seed = (seed * 48_271) % 2_147_483_647) % bound;
  for (let step = 0; step < 500; step++) {
    const widget = widgets[below(widgets.length)] ?? top;
    const [dx, dy] = below(2) ? [below(2) * 2 - 1, 0] : [0, below(2) * 2 - 1];
    widgets = below(2)
      ? layoutEngine.move(widgets, widget, dx, dy)
      : layoutEngine.resize(widgets, widget, dx, dy, { width: 1, height: 1 });
    const places = widgets.map(({ placement }) => placement);
    const faulty = places.filter(
      (place) =>
        place.x < 0 ||
        place.y < 0 ||
        place.x + place.width > 6 ||
        places.some((other) => other !== place && overlap(place, other)),
    );
    expect(faulty).toEqual([]);
  }
});
