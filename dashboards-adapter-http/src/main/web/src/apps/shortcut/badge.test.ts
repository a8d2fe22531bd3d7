import { expect, it } from 'vitest';
import { badgeText } from './badge';

it.each([
  [0, undefined],
  [1, '1'],
  [99, '99'],
  [100, '99+'],
  [-1, undefined],
  [1.5, undefined],
  ['7', undefined],
])('shows the count %j as %j', (count, text) => {
  expect(badgeText({ badge: { count } })).toBe(text);
});

it.each([null, 7, [], { badge: null }])('shows nothing for the reply %j', (reply) => {
  expect(badgeText(reply)).toBeUndefined();
});
