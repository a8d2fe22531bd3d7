import { expect, it } from 'vitest';
import { rotationOf, wallSearch, withoutWall } from './wall-address';
import { fitGrid, withoutControls } from './wall-layout';

const placed = (widgetType: string, y: number, height: number) => ({ widgetType, snapshot: null, y, height });

it('adds a rotation to a selection and takes it away again', () => {
  const rotation = { seconds: 45, then: ['a,b', 'c'] };
  const search = wallSearch('?view=two&period=ytd', rotation, undefined);
  expect(rotationOf(search)).toEqual(rotation);
  expect(withoutWall(search)).toBe('?period=ytd');
});

it.each([
  ['', 30],
  ['soon', 30],
  ['-1', 5],
  ['1e9', 3600],
])('reads wall=%s as %d seconds', (text, seconds) => {
  expect(rotationOf(`?wall=${text}`).seconds).toBe(seconds);
});

it('closes only the rows that controls had to themselves', () => {
  const widgets = [
    placed('Control', 0, 1),
    placed('Control', 1, 1),
    placed('Kpi', 1, 1),
    placed('Kpi', 3, 1),
  ];
  expect(withoutControls(widgets)).toEqual([placed('Kpi', 0, 1), placed('Kpi', 2, 1)]);
});

it('shrinks a tall grid, enlarges a short one, and leaves a phone to scroll', () => {
  const screen = { width: 1920, height: 960 };
  expect(fitGrid([placed('Kpi', 0, 20)], 80, screen)).toEqual({ zoom: 0.5, height: 1920 });
  expect(fitGrid([placed('Kpi', 0, 2)], 80, screen)).toEqual({ zoom: 1.6, height: 600 });
  expect(fitGrid([placed('Kpi', 0, 2)], 80, { width: 390, height: 800 })).toBeUndefined();
});
