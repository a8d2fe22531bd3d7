import { ApiError, isGone } from '../api/api-error';
import type { DashboardState } from '../api/dashboard';
import type { RenderApi } from '../api/render-api';
import type { RenderedDashboard, RenderedWidget, RenderRequest } from '../api/rendering';
import type { Stream } from '../api/stream-api';

const REALTIME_MILLISECONDS = 5_000;
const DYNAMIC_MILLISECONDS = 60_000;
const MAX_RETRY_MILLISECONDS = 30_000;

/** Someone who clicks through filters should not open a stream for each. */
const FIRST_DELAY_MILLISECONDS = 1_000;

/** Over HTTP/1.1 a browser opens six connections to a host, and a page with many dashboards must keep some free. */
const MAX_STREAMS = 2;

let openStreams = 0;

export interface Subscriber {
  source: Pick<RenderApi, 'render' | 'renderWidget'> & { stream?: Stream };
  request: RenderRequest;
  widgets(): RenderedWidget[];
  onWidget(widget: RenderedWidget): void;
  onRender(render: RenderedDashboard): void;
  onDashboard(state: DashboardState): void;
  /** The viewer may no longer see it, or it is gone. */
  onRefused(): void;
}

/**
 * Keeps one render up to date until the signal is aborted: through a stream, and while there is none by asking again
 * as often as the widgets' hints say.
 */
export class RenderSubscription {
  private isStreaming = false;

  constructor(
    private readonly subscriber: Subscriber,
    private readonly signal: AbortSignal,
  ) {}

  /** @param isStale whether the render has gone without updates for a while */
  start(isStale: boolean): void {
    if (isStale) void this.renderAll();
    void this.stream();
    void this.poll(REALTIME_MILLISECONDS, () => this.renderRealtime());
    void this.poll(DYNAMIC_MILLISECONDS, () => this.renderAll());
  }

  private async stream() {
    const { source, request, onDashboard, onWidget } = this.subscriber;
    let delay = FIRST_DELAY_MILLISECONDS;
    // The jitter spreads out the viewers of a server that comes back.
    while (source.stream && (await this.pause(delay * (1 + Math.random() / 4)))) {
      delay = Math.min(2 * delay, MAX_RETRY_MILLISECONDS);
      if (openStreams >= MAX_STREAMS) continue;
      const dashboard = (state: DashboardState) => {
        this.isStreaming = true;
        delay = FIRST_DELAY_MILLISECONDS;
        onDashboard(state);
      };
      openStreams++;
      const error = await source
        .stream(request, { dashboard, widget: onWidget }, this.signal)
        .catch((cause: unknown) => cause);
      openStreams--;
      this.isStreaming = false;
      if (this.reportRefusal(error) || (error instanceof ApiError && error.status === 501)) return;
    }
  }

  private async poll(interval: number, refresh: () => Promise<unknown>) {
    while (await this.pause(interval)) if (!this.isStreaming) await refresh();
  }

  private async renderRealtime() {
    const { source, request, widgets, onWidget } = this.subscriber;
    const { signal } = this;
    await Promise.all(
      widgets()
        .filter(({ refreshHint }) => refreshHint === 'Realtime')
        .map(({ id }) => this.deliver(source.renderWidget(id, request, { signal }), onWidget)),
    );
  }

  /** In one request, so that the widgets still share their scans. */
  private async renderAll() {
    const { source, request, widgets, onRender } = this.subscriber;
    if (widgets().some(({ refreshHint, status }) => refreshHint !== 'Static' || status === 'Error'))
      await this.deliver(source.render(request, { signal: this.signal }), onRender);
  }

  /** After any other failure the figures stay, with the time at which they were read. */
  private async deliver<T>(answer: Promise<T>, take: (value: T) => void) {
    try {
      const value = await answer;
      if (!this.signal.aborted) take(value);
    } catch (error) {
      this.reportRefusal(error);
    }
  }

  private reportRefusal(error: unknown): boolean {
    const isRefused = isGone(error) || (error instanceof ApiError && [401, 403].includes(error.status));
    if (isRefused && !this.signal.aborted) this.subscriber.onRefused();
    return isRefused;
  }

  /** Resolves to whether to go on. */
  private async pause(milliseconds: number): Promise<boolean> {
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
    return !this.signal.aborted;
  }
}
