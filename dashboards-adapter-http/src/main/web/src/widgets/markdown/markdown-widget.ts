import DOMPurify from 'dompurify';
import { html, unsafeCSS } from 'lit';
import { customElement } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Schemas } from '../../api/schemas';
import { sameName } from '../../filters/filter';
import { formatMeasure } from '../../format/measure-values';
import { WidgetElement } from '../widget-element';
import { readableTitle } from '../widget-title';
import { markdownToHtml, type TextOf } from './markdown-html';
import styles from './markdown-widget.css?inline';

@customElement('dash-markdown')
export class MarkdownWidget extends WidgetElement<Schemas['MarkdownSnapshot']> {
  static override styles = unsafeCSS(styles);

  override render() {
    const { content, measures } = this.snapshot;
    const figures = measures.map((measure) => formatMeasure(measure.value, measure, this.context.settings));
    const textOf = (wanted: string) => figures[measures.findIndex(({ name }) => sameName(name, wanted))];
    const shown = JSON.stringify([content, figures, measures.map(({ name }) => name)]);
    return html`<div>${guard([shown], () => safeFragment(readableTitle(content), textOf))}</div>`;
  }
}

function safeFragment(markdown: string, textOf: TextOf): DocumentFragment | null {
  const fragment = DOMPurify.sanitize(markdownToHtml(markdown, textOf), {
    RETURN_DOM_FRAGMENT: true,
    USE_PROFILES: { html: true },
  });
  if (!fragment) return null;
  for (const link of fragment.querySelectorAll('a')) {
    if (/^https?:/i.test(link.getAttribute('href') ?? ''))
      Object.assign(link, { target: '_blank', rel: 'noopener noreferrer' });
  }
  for (const image of fragment.querySelectorAll('img')) image.referrerPolicy = 'no-referrer';
  return fragment;
}
