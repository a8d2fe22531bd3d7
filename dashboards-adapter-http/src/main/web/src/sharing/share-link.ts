import { publicPath } from '../shell/routes';

export function shareLink(accessToken: string, baseUrl = document.baseURI): string {
  return new URL(publicPath(accessToken), baseUrl).href;
}

/** The HTML that shows a link in another site. */
export function embedSnippet(link: string, title: string): string {
  return `<iframe src="${escaped(link)}" title="${escaped(title)}" width="100%" height="720" style="border: 0"></iframe>`;
}

const escaped = (text: string) => text.replace(/[&"<>]/g, (character) => `&#${character.charCodeAt(0)};`);
