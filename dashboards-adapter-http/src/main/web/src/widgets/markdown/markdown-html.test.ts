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

const textOf = (name: string) => ({ Net: '-5 *a* <b> www.example.com {{Net}}', 'a*b*c': '7' })[name];
const NET = '-5 *a* &lt;b&gt; www.example.com {{Net}}';

it.each([
  ['**{{ Net }}**', `<p><strong>${NET}</strong></p>\n`],
  ['`{{Net}} {{Gross}}`', `<p><code>${NET} {{Gross}}</code></p>\n`],
  ['```\n{{Net}}\n```', `<pre><code>${NET}\n</code></pre>\n`],
  ['[{{a*b*c}}](/more)', '<p><a href="/more">7</a></p>\n'],
  ['{{Gross}} \\{{Net}}', '<p>{{Gross}} {{Net}}</p>\n'],
])('puts figures into %j as text', (markdown, expected) => {
  expect(markdownToHtml(markdown, textOf)).toBe(expected);
});
