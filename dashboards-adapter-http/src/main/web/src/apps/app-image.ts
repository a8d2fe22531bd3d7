import { Task } from '@lit/task';
import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { AppWindow } from 'lucide';
import { serverOrigin } from '../api/server-url';
import { icon } from '../ui/icon';
import { fetchFromApp } from './app-request';

/** A decorative image of an app, or a neutral icon if there is none to be had. Its owner gives it a size. */
@customElement('dash-app-image')
export class AppImage extends LitElement {
  static override styles = css`
    :host {
      display: grid;
      flex: none;
      place-items: center;
      grid-template: 100% / 100%;
      overflow: hidden;
      color: var(--dash-muted);
    }
    img {
      width: 100%;
      height: 100%;
      object-fit: var(--fit, contain);
    }
    .icon {
      width: 75%;
      height: 75%;
    }
  `;

  @property({ attribute: false }) url?: string;

  @state() private brokenSource?: string;

  private readonly source = new Task(this, {
    args: () => [this.url],
    task: ([url], { signal }) => (url && wouldGetOurCookies(url) ? asDataUrl(url, signal) : url),
  });

  override render() {
    return this.source.render({
      pending: () => nothing,
      error: () => icon(AppWindow),
      complete: (source) =>
        source && source !== this.brokenSource
          ? html`<img
              referrerpolicy="no-referrer"
              alt=""
              src=${source}
              @error=${() => (this.brokenSource = source)}
            />`
          : icon(AppWindow),
    });
  }
}

const wouldGetOurCookies = (url: string) =>
  [location.hostname, new URL(serverOrigin()).hostname].includes(new URL(url).hostname);

/** Not an object URL: opened in a tab, an SVG behind one would run its scripts on our origin. */
async function asDataUrl(url: string, signal: AbortSignal): Promise<string> {
  const image = await fetchFromApp(url, signal);
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result));
    reader.onerror = reject;
    reader.readAsDataURL(image);
  });
}
