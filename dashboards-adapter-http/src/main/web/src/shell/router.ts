import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { discardConfirmation } from '../ui/modal';
import { routeOf, type Route } from './routes';

const NAVIGATED = 'dashboards-navigated';

let guard: { address: string; mayLeave: () => Promise<boolean> } | undefined;

const routeAt = (path: string) => routeOf(path, new URL(document.baseURI).pathname);

/** Goes to a URL, relative to the document's base, without loading the page again. */
export function navigate(url: string, how: 'pushState' | 'replaceState' = 'pushState'): void {
  const target = new URL(url, document.baseURI);
  if (target.href === location.href) return;
  const changesPage = target.pathname !== location.pathname;
  if (changesPage && guard) return void guard.mayLeave().then((may) => may && navigate(url));
  history[how](null, '', target);
  if (changesPage) scrollTo(0, 0);
  dispatchEvent(new Event(NAVIGATED));
}

/** Asks before the application leaves the page that it is on, until it is called without a question or gets a yes. */
export function guardLeaving(question?: () => Promise<boolean>): void {
  guard = question && {
    address: location.href,
    async mayLeave() {
      const may = await question();
      if (may) guard = undefined;
      return may;
    },
  };
}

/** Back and Forward cannot be cancelled, so a page with unsaved work takes its address back while it asks. */
function blocksNavigation(address: string, mayLeave: (() => Promise<boolean>) | undefined): boolean {
  if (!mayLeave || isSameRoute(new URL(address).pathname, location.pathname)) return false;
  history.pushState(null, '', address);
  void mayLeave().then((may) => may && history.back());
  return true;
}

const isSameRoute = (one: string, other: string) =>
  JSON.stringify(routeAt(one)) === JSON.stringify(routeAt(other));

/** Updates its host when the address changes, and follows links to the application's own pages. */
export class Router implements ReactiveController {
  private listeners?: AbortController;
  private shownAddress = location.href;

  constructor(private readonly host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  get route(): Route | undefined {
    return routeAt(location.pathname);
  }

  hostConnected(): void {
    this.listeners = new AbortController();
    const { signal } = this.listeners;
    addEventListener('popstate', () => this.blocksNavigation() || this.onAddressChange(), { signal });
    addEventListener(NAVIGATED, () => this.onAddressChange(), { signal });
    addEventListener('beforeunload', (event) => discardConfirmation() && event.preventDefault(), { signal });
    this.host.addEventListener('click', followOwnLink, { signal });
  }

  hostDisconnected(): void {
    this.listeners?.abort();
  }

  private blocksNavigation(): boolean {
    const address = guard?.address ?? this.shownAddress;
    return blocksNavigation(address, discardConfirmation() ?? guard?.mayLeave);
  }

  private onAddressChange() {
    this.shownAddress = location.href;
    this.host.requestUpdate();
  }
}

function followOwnLink(event: MouseEvent): void {
  if (event.defaultPrevented || event.metaKey || event.ctrlKey || event.shiftKey || event.altKey) return;
  const link = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
  if (!link || link.target || link.origin !== location.origin || !routeAt(link.pathname)) return;
  event.preventDefault();
  navigate(link.href);
}
