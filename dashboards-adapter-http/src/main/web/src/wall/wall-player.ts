import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { ApiError } from '../api/api-error';
import { keepUnchanged } from '../dashboard/live-updates';
import { selectionFromSearch } from '../dashboard/selection';
import { allTabs, viewNameOf } from '../dashboard/tabs';
import { rotationOf } from './wall-address';
import type { WallDashboard } from './wall-dashboard';
import { renderScreen, type WallScreen } from './wall-screen';

const REFRESH_MILLISECONDS = 15_000;

/** For a `Realtime` widget, and after a failure. */
const SOON_MILLISECONDS = 5_000;

/** A connection may hang without failing. */
const TIMEOUT_MILLISECONDS = 45_000;

export interface Playlist {
  /** Each reads one dashboard. */
  dashboards: (() => Promise<WallDashboard>)[];
  search: string;
}

/**
 * Goes through the tabs of some dashboards, and keeps the one that is shown up to date. It reads everything anew each
 * time, so an edit or a restart of the server needs no handling of its own.
 */
export class WallPlayer implements ReactiveController {
  /** Stays when the server fails to answer, and goes when it refuses. */
  screen?: WallScreen;
  /** Of the last attempt. */
  error: unknown;
  isPaused = false;

  private position = { dashboard: 0, tab: 0 };
  private tabCount = 1;
  /** When the screen's turn ends; undefined until it is shown. */
  private turnEnds?: number;
  private attempt?: AbortController;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly playlist: () => Playlist,
    private readonly onAnswer: () => void,
  ) {
    host.addController(this);
  }

  get rotates(): boolean {
    return this.tabCount > 1 || this.playlist().dashboards.length > 1;
  }

  hostConnected(): void {
    void this.update();
  }

  hostDisconnected(): void {
    this.stop();
  }

  togglePause(): void {
    this.isPaused = !this.isPaused;
    this.turnEnds = undefined;
    void this.update();
    this.host.requestUpdate();
  }

  next(): void {
    const { dashboard, tab } = this.position;
    const count = this.playlist().dashboards.length;
    this.position =
      tab + 1 < this.tabCount ? { dashboard, tab: tab + 1 } : { dashboard: (dashboard + 1) % count, tab: 0 };
    if (this.position.dashboard !== dashboard) this.tabCount = 1;
    this.turnEnds = undefined;
    void this.update();
  }

  private stop() {
    this.attempt?.abort();
    clearTimeout(this.timer);
  }

  private async update() {
    this.stop();
    const attempt = (this.attempt = new AbortController());
    const timeout = new Promise<never>((_, reject) => {
      this.timer = setTimeout(() => reject(new ApiError(0)), TIMEOUT_MILLISECONDS);
    });
    const outcome = await Promise.race([this.load(attempt.signal), timeout]).then(
      (screen) => ({ screen, error: undefined }),
      (error: unknown) => ({ screen: isRefusal(error) ? undefined : this.screen, error }),
    );
    if (attempt.signal.aborted) return;
    this.stop();
    Object.assign(this, outcome);
    this.host.requestUpdate();
    this.schedule();
    if (!this.error) this.onAnswer();
  }

  private async load(signal: AbortSignal): Promise<WallScreen> {
    const { dashboards, search } = this.playlist();
    const { position } = this;
    const dashboard = await (dashboards[position.dashboard] as Playlist['dashboards'][number])();
    signal.throwIfAborted();
    const { view } = selectionFromSearch(position.dashboard === 0 ? search : '', null);
    const names = view === undefined ? allTabs(dashboard.layout).map(({ name }) => name) : [view];
    this.tabCount = names.length;
    const screen = await renderScreen(
      dashboard,
      viewNameOf(dashboard.layout, names[position.tab]),
      search,
      signal,
    );
    const widgets = keepUnchanged(this.screen?.rendered.widgets ?? [], screen.rendered.widgets);
    return { ...screen, rendered: { ...screen.rendered, widgets } };
  }

  private schedule() {
    const isUrgent =
      this.error || this.screen?.rendered.widgets.some(({ refreshHint }) => refreshHint === 'Realtime');
    const refresh = isUrgent ? SOON_MILLISECONDS : REFRESH_MILLISECONDS;
    this.turnEnds ??= performance.now() + rotationOf(this.playlist().search).seconds * 1000;
    const turnLeft = this.rotates && !this.isPaused ? this.turnEnds - performance.now() : Infinity;
    this.timer = setTimeout(
      () => (turnLeft <= refresh ? this.next() : this.update()),
      Math.min(turnLeft, refresh),
    );
  }
}

const isRefusal = (error: unknown) =>
  error instanceof ApiError && error.status >= 400 && error.status < 500 && error.status !== 429;
