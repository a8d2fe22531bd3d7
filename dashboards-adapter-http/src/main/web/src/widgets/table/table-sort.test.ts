import { expect, it } from 'vitest';
import { directionOf, toggledSort } from './table-sort';

it('marks only the leading key', () => {
  expect(directionOf('revenue', ['-Revenue', 'orderId'])).toBe('descending');
  expect(directionOf('orderId', ['-Revenue', 'orderId'])).toBeUndefined();
});

it('sorts a column upwards first, then the other way', () => {
  expect(toggledSort('product', [])).toEqual(['product']);
  expect(toggledSort('product', ['product'])).toEqual(['-product']);
  expect(toggledSort('product', ['-product'])).toEqual(['product']);
});

it('can start with the largest', () => {
  expect(toggledSort('revenue', ['product'], 'descending')).toEqual(['-revenue']);
  expect(toggledSort('revenue', ['-revenue'], 'descending')).toEqual(['revenue']);
});
