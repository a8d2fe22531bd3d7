import MarkdownIt from 'markdown-it';

/** The text for a placeholder's name; undefined leaves the placeholder as it is written. */
export type TextOf = (name: string) => string | undefined;

const PLACEHOLDER = /\{\{([^{}]+)}}/g;
const PLACEHOLDER_HERE = new RegExp(PLACEHOLDER.source, 'y');

const parser = new MarkdownIt({ html: false, linkify: true });

// A figure becomes a token of its own, so that nothing in it is read as Markdown or as a link.
parser.inline.ruler.before('emphasis', 'placeholder', (state, silent) => {
  PLACEHOLDER_HERE.lastIndex = state.pos;
  const [written, name] = PLACEHOLDER_HERE.exec(state.src) ?? [];
  const text = name === undefined ? undefined : (state.env.textOf as TextOf)(name.trim());
  if (!written || text === undefined || state.pos + written.length > state.posMax) return false;
  if (!silent) state.push('text_special', '', 0).content = text;
  state.pos += written.length;
  return true;
});

parser.core.ruler.push('placeholders_in_code', ({ tokens, env }) => {
  for (const token of tokens.flatMap((block) => block.children ?? block)) {
    if (['code_inline', 'code_block', 'fence'].includes(token.type))
      token.content = token.content.replace(
        PLACEHOLDER,
        (written, name: string) => (env.textOf as TextOf)(name.trim()) ?? written,
      );
  }
});

/** HTML for Markdown in which raw HTML stays text, script links stay words, and each `{{Name}}` becomes plain text. */
export function markdownToHtml(markdown: string, textOf: TextOf = () => undefined): string {
  return parser.render(markdown, { textOf });
}
