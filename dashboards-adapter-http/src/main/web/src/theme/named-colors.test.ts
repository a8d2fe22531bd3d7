import { expect, it } from 'vitest';
import { cssColor, resolvedColor } from './named-colors';

it('lets only names and hex colours into a style', () => {
  expect(['red', '#1f77b4', 'url(x)', '#fff;top:0', null].map(cssColor)).toEqual([
    'var(--dash-red)',
    '#1f77b4',
    undefined,
    undefined,
    undefined,
  ]);
});

it('resolves a name for a canvas', () => {
  expect(['teal', '#abc'].map((color) => resolvedColor(color, (name) => `of ${name}`))).toEqual([
    'of --dash-teal',
    '#abc',
  ]);
});
