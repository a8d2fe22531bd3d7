import { expect, it } from 'vitest';
import type { DashboardLayout, Widget } from '../api/dashboard';
import type { Change, ChangeKind } from '../api/history-api';
import { changeHighlights } from './change-highlights';

const widget = (id: string, x: number, y: number, width = 6): Widget => ({
  id,
  widgetType: 'Kpi',
  titleLocalizationKey: id,
  placement: { x, y, width, height: 2 },
});
const grid = (layoutColumns: number, ...widgets: Widget[]): DashboardLayout => ({
  layoutColumns,
  layoutRowHeight: 80,
  timeZone: null,
  widgets,
});
const change = (kind: ChangeKind, widgetId: string | null): Change => ({
  kind,
  widgetId,
  title: null,
  before: null,
  after: null,
});

function outlines(older: DashboardLayout, newer: DashboardLayout) {
  const removals = older.widgets.map(({ id }) => change('removed', id));
  return changeHighlights(removals, older, newer).absent.map(({ id, placement: { x, y, width } }) => [
    id,
    x,
    y,
    width,
  ]);
}

it('gathers the highlights of each widget, and has none for the dashboard itself', () => {
  const changes = [
    change('renamed', null),
    change('moved', 'a'),
    change('added', 'b'),
    change('resized', 'a'),
  ];
  const { byWidget } = changeHighlights(changes, grid(12), grid(12));
  expect([...byWidget].map(([id, highlights]) => [id, ...highlights.map(({ label }) => label)])).toEqual([
    ['a', 'Moved', 'Resized'],
    ['b', 'Added'],
  ]);
});

it('outlines a removed widget where it was', () => {
  expect(outlines(grid(12, widget('gone', 6, 0)), grid(12, widget('kept', 0, 0)))).toEqual([
    ['gone', 6, 0, 6],
  ]);
});

it('lines removed widgets up below the grid when their places are taken', () => {
  const older = grid(12, widget('a', 0, 0, 4), widget('b', 4, 0, 8), widget('c', 0, 2));
  expect(outlines(older, grid(12, widget('top', 0, 0, 12), widget('next', 0, 2)))).toEqual([
    ['a', 0, 4, 4],
    ['b', 4, 4, 8],
    ['c', 0, 6, 6],
  ]);
});

it('narrows a removed widget to a grid that has lost columns', () => {
  expect(outlines(grid(24, widget('wide', 4, 0, 20)), grid(12))).toEqual([['wide', 0, 0, 12]]);
});
