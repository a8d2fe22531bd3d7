import type { ReactiveController, ReactiveControllerHost } from 'lit';

/** Looks after a screen that nobody attends: it keeps it awake, and loads the page again if its code is gone. */
export class Kiosk implements ReactiveController {
  private listening?: AbortController;
  private wakeLock?: Promise<WakeLockSentinel | undefined>;
  private lacksCode = false;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.listening = new AbortController());
    // A browser releases the lock whenever the page is hidden.
    document.addEventListener('visibilitychange', () => this.stayAwake(), { signal });
    // A browser does not ask twice for a script, and a new release renames them all.
    addEventListener('vite:preloadError', () => (this.lacksCode = true), { signal });
    this.stayAwake();
  }

  /** Call it only when the server has just answered, or the browser's error page would take over for good. */
  recover(): void {
    if (this.lacksCode) location.reload();
  }

  hostDisconnected(): void {
    this.listening?.abort();
    void this.wakeLock?.then((lock) => lock?.release());
    if (document.fullscreenElement) void document.exitFullscreen();
  }

  /** Only a secure context has wake locks. */
  private stayAwake() {
    if (!document.hidden && 'wakeLock' in navigator)
      this.wakeLock = navigator.wakeLock.request().catch(() => undefined);
  }
}
