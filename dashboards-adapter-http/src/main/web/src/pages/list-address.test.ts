import { expect, it } from 'vitest';
import { listAddressOf, listPath, pathAt } from './list-address';

it('reads what it writes', () => {
  const address = { folder: 'a/b', query: 'a & b ', status: 'all' as const, tags: ['x, y', '+'], page: 2 };
  expect(listAddressOf(listPath(address).slice(2))).toEqual(address);
});

it('leaves out what it does not know', () => {
  expect(listPath(listAddressOf('?show=mine&status=draft&page=0&tag=&folder='))).toBe('./');
});

it('takes the search and the filters to another place, on its first page', () => {
  expect(pathAt(listAddressOf('?folder=f&q=a&tag=t&page=3'), { show: 'starred' })).toBe(
    './?show=starred&q=a&tag=t',
  );
});
