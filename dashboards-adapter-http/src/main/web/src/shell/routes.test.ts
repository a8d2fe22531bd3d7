import { expect, it } from 'vitest';
import { dashboardPath, publicTokenOf, routeOf } from './routes';

it.each([
  ['/', '/', { page: 'list' }],
  ['/analytics', '/analytics/', { page: 'list' }],
  ['/analytics/catalog', '/analytics/', { page: 'catalog' }],
  ['/analytics/my/page', '/analytics/', { page: 'mine' }],
  ['/shares/', '/', { page: 'shares' }],
  ['/public-dashboards/abc', '/', undefined],
  ['/d/abc', '/', { page: 'dashboard', uid: 'abc' }],
  ['/analytics-old/catalog', '/analytics/', undefined],
  ['/d/%E0%A4%A', '/', undefined],
  ['/cities/7', '/', undefined],
])('%s under %s is %j', (path, base, route) => {
  expect(routeOf(path, base)).toEqual(route);
});

it('finds a dashboard at its own path', () => {
  expect(routeOf(`/${dashboardPath({ uid: 'a b?', slug: 'übersicht' })}`, '/')).toEqual({
    page: 'dashboard',
    uid: 'a b?',
  });
});

it('finds the token of a public page, and of no other', () => {
  expect(publicTokenOf('/analytics/public-dashboards/abc/', '/analytics/')).toBe('abc');
  expect(publicTokenOf('/d/public-dashboards/abc', '/')).toBeUndefined();
});
