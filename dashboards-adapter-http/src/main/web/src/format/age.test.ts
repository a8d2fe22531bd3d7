import { expect, it } from 'vitest';
import { catalogsFor } from '../language/language-choice';
import { withCatalogs } from '../language/messages';
import { formatAge } from './age';

const MINUTE = 60_000;

it.each([
  [1, '1 minute ago'],
  [5.9, '5 minutes ago'],
  [119, '119 minutes ago'],
  [120, '2 hours ago'],
  [48 * 60 - 1, '47 hours ago'],
  [48 * 60, '2 days ago'],
])('says %d minutes as %s', (minutes, text) => {
  expect(formatAge(minutes * MINUTE)).toBe(text);
});

it("has no age below a minute, nor where the browser's clock is behind", () => {
  expect([formatAge(MINUTE - 1), formatAge(-5 * MINUTE)]).toEqual([undefined, undefined]);
});

it('speaks the language of the interface', async () => {
  expect(withCatalogs(await catalogsFor(['de'], {}), () => formatAge(5 * MINUTE))).toBe('vor 5 Minuten');
});
