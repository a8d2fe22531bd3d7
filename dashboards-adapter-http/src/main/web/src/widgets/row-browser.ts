import type { ReactiveControllerHost } from 'lit';
import type { RenderedWidget, RowSelection } from '../api/rendering';
import type { WidgetSource } from './widget-source';

/** Keeps the page and order that the viewer chose for one widget. Only the latest request's answer is shown. */
export class RowBrowser {
  shown?: RenderedWidget;
  sort?: string[];
  error: unknown;

  private source?: WidgetSource;
  private request?: AbortController;

  constructor(private readonly host: Pick<ReactiveControllerHost, 'requestUpdate'>) {}

  get loading(): boolean {
    return this.request !== undefined;
  }

  /** Starts again from a new render of the dashboard: on the first page, still in the chosen order. */
  reset(widget: RenderedWidget | undefined, source: WidgetSource | undefined): void {
    this.request?.abort();
    this.request = undefined;
    this.error = undefined;
    this.shown = widget;
    this.source = source;
    if (this.sort && widget?.status === 'Snapshot') void this.browse({ page: 0 });
  }

  async browse({ page, sort = this.sort }: RowSelection): Promise<void> {
    if (!this.source || !this.shown) return;
    this.request?.abort();
    const { signal } = (this.request = new AbortController());
    this.host.requestUpdate();
    const outcome = await this.source.render(this.shown.id, { page, sort }, signal).then(
      (shown) => ({ shown, sort, error: undefined }),
      (error: unknown) => ({ error }),
    );
    if (signal.aborted) return;
    Object.assign(this, outcome);
    this.request = undefined;
    this.host.requestUpdate();
  }
}
