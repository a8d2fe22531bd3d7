import { expect, it } from 'vitest';
import { isSafeTarget } from './cell-link';

it.each(['/orders/1', 'orders/a%3Ab', '?order=1', 'HTTPS://example.com/1'])('links to %s', (target) => {
  expect(isSafeTarget(target)).toBe(true);
});

it.each(['javascript:alert(1)', ' java\tscript:alert(1)', 'data:text/html,x', 'http://'])(
  'does not link to %j',
  (target) => {
    expect(isSafeTarget(target)).toBe(false);
  },
);
