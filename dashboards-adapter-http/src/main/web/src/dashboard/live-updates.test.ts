import { expect, it } from 'vitest';
import type { RenderedWidget } from '../api/rendering';
import { keepUnchanged } from './live-updates';

const widget = (value: number, dataAsOf: string) =>
  ({ id: 'a', snapshot: { value }, dataAsOf }) as unknown as RenderedWidget;

it('takes a newer time of the data, and keeps the drawing of a snapshot that is the same', () => {
  const old = widget(1, '2026-03-01T12:00:00Z');
  const after = (next: RenderedWidget) => keepUnchanged([old], [next])[0];

  expect(after(widget(1, '2026-03-01T12:00:00Z'))).toBe(old);
  expect(after(widget(1, '2026-03-01T12:05:00Z'))?.dataAsOf).toBe('2026-03-01T12:05:00Z');
  expect(after(widget(1, '2026-03-01T12:05:00Z'))?.snapshot).toBe(old.snapshot);
  expect(after(widget(2, '2026-03-01T12:05:00Z'))?.snapshot).toEqual({ value: 2 });
});
