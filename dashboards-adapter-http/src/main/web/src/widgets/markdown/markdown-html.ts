import MarkdownIt from 'markdown-it';

const parser = new MarkdownIt({ html: false, linkify: true });

/** HTML for Markdown in which raw HTML stays text and script links stay words. */
export function markdownToHtml(markdown: string): string {
  return parser.render(markdown);
}
