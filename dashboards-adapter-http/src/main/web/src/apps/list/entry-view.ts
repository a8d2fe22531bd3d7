import { html, nothing } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import '../app-image';
import type { ColoredText, ListEntry } from './list-content';

export function entryView(entry: ListEntry, knownIcons: ReadonlySet<string> | undefined) {
  const { title, subtitle, fontMode, leadingIcon, image, trailingIcon, caption } = entry;
  const materialIcon = (name: ColoredText | undefined) =>
    name
      ? html`<span class="material muted" aria-hidden="true" style=${tint(name)}
          >${knownIcons?.has(name.text) ? name.text : ''}</span
        >`
      : nothing;
  return html`
    ${materialIcon(leadingIcon)}
    ${image ? html`<dash-app-image data-size=${image.size} .url=${image.url}></dash-app-image>` : nothing}
    <span class="lines ${fontMode ?? ''}">${words(title, 'title')}${words(subtitle, 'subtitle muted')}</span>
    ${words(caption, 'caption muted')} ${materialIcon(trailingIcon)}
  `;
}

const words = (part: ColoredText | undefined, className: string) =>
  part
    ? html`<span class="one-line ${className}" title=${part.text} style=${tint(part)}>${part.text}</span>`
    : nothing;

/** Apps choose their colours for a white page, so the dark theme lightens them. */
const tint = ({ color }: ColoredText) =>
  styleMap({ color: color && `light-dark(${color}, color-mix(in srgb, ${color} 45%, white))` });
