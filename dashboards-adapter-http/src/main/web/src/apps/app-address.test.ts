import { expect, it } from 'vitest';
import { appAddress } from './app-address';

const PAGE = 'https://dash.example';
const app = (baseUrl: string | null) => ({ name: 'tasks', baseUrl, trusted: false });

it('resolves a path against the app, or else the page', () => {
  expect(appAddress('/a?b', app('https://tasks.example'), PAGE)).toBe('https://tasks.example/a?b');
  expect(appAddress('/a?b', app(null), PAGE)).toBe('https://dash.example/a?b');
  expect(appAddress('http://other.example/a', app('https://tasks.example'), PAGE)).toBe(
    'http://other.example/a',
  );
});

it.each([
  'javascript:alert(1)',
  ' javascript:alert(1)',
  'data:text/html,a',
  '//other.example',
  '/\\other.example',
  '/\t/other.example',
  'https://user:secret@other.example',
  'https://[',
  'relative',
  7,
  null,
])('refuses %j', (address) => {
  expect(appAddress(address, app(null), PAGE)).toBeUndefined();
});
