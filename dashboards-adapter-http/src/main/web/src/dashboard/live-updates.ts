import type { ReactiveController, ReactiveControllerHost } from 'lit';
import type { DashboardState } from '../api/dashboard';
import type { RenderedWidget, RenderRequest } from '../api/rendering';
import type { DashboardRender } from './dashboard-render';
import type { DashboardSource } from './dashboard-source';
import { RenderSubscription } from './render-subscription';

const PERIOD_CHECK_MILLISECONDS = 30_000;

interface Callbacks {
  /** What a render would ask now. A named period moves on at midnight. */
  request(): RenderRequest;
  renderAgain(): void;
  onDashboard(state: DashboardState): void;
}

/** Holds a render with the changes that came after it. It subscribes to them only while the dashboard can be seen. */
export class LiveUpdates implements ReactiveController {
  shown?: DashboardRender;

  private source?: DashboardSource;
  private subscription?: AbortController;
  private isConnected = false;

  constructor(
    private readonly host: ReactiveControllerHost,
    private readonly callbacks: Callbacks,
  ) {
    host.addController(this);
  }

  subscribe(render: DashboardRender, source: DashboardSource): void {
    this.shown = render;
    this.source = source.isHistoric ? undefined : source;
    this.restart(false);
  }

  /** Until the next call of `subscribe`. */
  pause(): void {
    this.source = undefined;
    this.subscription?.abort();
  }

  hostConnected(): void {
    this.isConnected = true;
    document.addEventListener('visibilitychange', this.resume);
    this.resume();
  }

  hostDisconnected(): void {
    this.isConnected = false;
    document.removeEventListener('visibilitychange', this.resume);
    this.subscription?.abort();
  }

  private readonly resume = () => this.restart(true);

  private restart(isStale: boolean) {
    this.subscription?.abort();
    const { source, shown } = this;
    if (!source || !shown || !this.isConnected || document.hidden) return;
    const { signal } = (this.subscription = new AbortController());
    const { request } = shown;
    const timer = setInterval(
      () => this.callbacks.request().periodTo !== request.periodTo && this.callbacks.renderAgain(),
      PERIOD_CHECK_MILLISECONDS,
    );
    signal.addEventListener('abort', () => clearInterval(timer));
    const widgets = () => this.shown?.widgets ?? [];
    new RenderSubscription(
      {
        source,
        request,
        widgets,
        onWidget: (widget) =>
          this.show(
            widgets().map((old) => (old.id === widget.id ? widget : old)),
            widget.emittedAt,
          ),
        onRender: (render) => this.show(render.widgets, render.renderedAt),
        onDashboard: (state) => this.callbacks.onDashboard(state),
        onRefused: () => this.callbacks.renderAgain(),
      },
      signal,
    ).start(isStale);
  }

  private show(widgets: RenderedWidget[], renderedAt: string) {
    if (!this.shown) return;
    this.shown = { ...this.shown, renderedAt, widgets: keepUnchanged(this.shown.widgets, widgets) };
    this.host.requestUpdate();
  }
}

/**
 * A widget that is as it was keeps its object, so that its tile is not drawn again. If only the time of its data is
 * new, it keeps its snapshot.
 */
export function keepUnchanged(before: RenderedWidget[], after: RenderedWidget[]): RenderedWidget[] {
  const byId = new Map(before.map((widget) => [widget.id, widget]));
  return after.map((widget) => {
    const old = byId.get(widget.id);
    if (!old || old === widget || contentOf(old) !== contentOf(widget)) return widget;
    return old.dataAsOf === widget.dataAsOf ? old : { ...widget, snapshot: old.snapshot };
  });
}

const contentOf = (widget: RenderedWidget) =>
  JSON.stringify({ ...widget, sequence: 0, emittedAt: '', dataAsOf: '' });
