import { expect, it } from 'vitest';
import { sparklineShape } from './sparkline-shape';

it('leaves a gap for a null', () => {
  expect(sparklineShape([1, 3, null, null, '2']).line).toBe('M0 100L25 0h0M100 50h0');
});

it('fills towards zero when the values cross it', () => {
  expect(sparklineShape([30, -10])).toMatchObject({ zero: 75, area: 'M0 0L100 100V75H0Z' });
});

it.each([
  [[5, 5], 'M0 50L100 50h0'],
  [[0, 0], 'M0 100L100 100h0'],
  [[7], 'M50 50h0'],
  [[null], ''],
])('draws %j, which spans nothing', (values, line) => {
  expect(sparklineShape(values).line).toBe(line);
});
