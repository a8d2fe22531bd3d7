import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { WindowEvents } from './window-events';

const MARGIN = '400px';

/** Fired at the window a while before printing, for what cannot be drawn at once. */
export const DRAW_ALL = 'dashboards-draw-all';

declare global {
  interface WindowEventMap {
    [DRAW_ALL]: Event;
  }
}

/** Tells whether its host is on the screen or about to be. On paper, everything is. */
export class NearViewport implements ReactiveController {
  wasNear = false;

  private onScreen = false;
  private printing = false;
  private readonly observer = new IntersectionObserver(
    (entries) => this.change(entries.at(-1)?.isIntersecting ?? false, this.printing),
    { rootMargin: MARGIN },
  );

  constructor(private readonly host: ReactiveControllerHost & Element) {
    host.addController(this);
    new WindowEvents(host, {
      [DRAW_ALL]: () => this.change(this.onScreen, true),
      beforeprint: () => this.change(this.onScreen, true),
      afterprint: () => this.change(this.onScreen, false),
    });
  }

  get isNear(): boolean {
    return this.onScreen || this.printing;
  }

  hostConnected(): void {
    this.observer.observe(this.host);
  }

  hostDisconnected(): void {
    this.observer.disconnect();
  }

  private change(onScreen: boolean, printing: boolean) {
    const before = this.isNear;
    Object.assign(this, { onScreen, printing });
    this.wasNear ||= this.isNear;
    if (this.isNear !== before) this.host.requestUpdate();
  }
}
