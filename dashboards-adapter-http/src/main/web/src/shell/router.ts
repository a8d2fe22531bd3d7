import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { routeOf, type Route } from './routes';

const NAVIGATED = 'dashboards-navigated';

const routeAt = (path: string) => routeOf(path, new URL(document.baseURI).pathname);

/** Goes to a URL, relative to the document's base, without loading the page again. */
export function navigate(url: string): void {
  const target = new URL(url, document.baseURI);
  if (target.href === location.href) return;
  const changesPage = target.pathname !== location.pathname;
  history.pushState(null, '', target);
  if (changesPage) scrollTo(0, 0);
  dispatchEvent(new Event(NAVIGATED));
}

/** Updates its host when the address changes, and follows links to the application's own pages. */
export class Router implements ReactiveController {
  private listeners?: AbortController;

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  get route(): Route | undefined {
    return routeAt(location.pathname);
  }

  hostConnected(): void {
    this.listeners = new AbortController();
    const { signal } = this.listeners;
    for (const type of ['popstate', NAVIGATED])
      addEventListener(type, () => this.host.requestUpdate(), { signal });
    this.host.addEventListener('click', followOwnLink, { signal });
  }

  hostDisconnected(): void {
    this.listeners?.abort();
  }
}

function followOwnLink(event: MouseEvent): void {
  if (event.defaultPrevented || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
  const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
  if (!link || link.target || link.origin !== location.origin || !routeAt(link.pathname)) return;
  event.preventDefault();
  navigate(link.href);
}
