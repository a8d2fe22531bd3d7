import { expect, it } from 'vitest';
import { markdownToHtml } from './markdown-html';

it('formats Markdown and leaves HTML as text', () => {
  expect(markdownToHtml('**net** <img src=x>')).toBe('<p><strong>net</strong> &lt;img src=x&gt;</p>\n');
});

it.each(['[x](javascript:alert(1))', '[x](JaVaScRiPt&#58;alert(1))', '<javascript:alert(1)>'])(
  'makes no link of %s',
  (markdown) => {
    expect(markdownToHtml(markdown)).not.toContain('<a');
  },
);
