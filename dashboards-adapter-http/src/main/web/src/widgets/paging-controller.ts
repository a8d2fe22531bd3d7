import type { ReactiveControllerHost } from 'lit';
import type { RenderedWidget, RowSelection } from '../api/rendering';
import type { WidgetSource } from './widget-source';

/** Keeps the page and order that the viewer chose for one widget. Only the latest request's answer is shown. */
export class PagingController {
  shown?: RenderedWidget;
  sort?: string[];
  error: unknown;

  private source?: WidgetSource;
  private page = 0;
  private request?: AbortController;
  /** What the request in flight asks for. */
  private wanted: RowSelection = {};

  constructor(private readonly host: Pick<ReactiveControllerHost, 'requestUpdate'>) {}

  get loading(): boolean {
    return this.request !== undefined;
  }

  /**
   * Starts again from a new render of the dashboard: on the first page, still in the chosen order. An update, which has
   * the same source, keeps the page too.
   */
  reset(widget: RenderedWidget | undefined, source: WidgetSource | undefined): void {
    const chosen = this.request ? this.wanted : { page: this.page, sort: this.sort };
    if (source !== this.source) chosen.page = this.page = 0;
    const isChosen = (chosen.sort !== undefined || Boolean(chosen.page)) && widget?.status === 'Snapshot';
    this.request?.abort();
    this.request = undefined;
    this.error = undefined;
    const showsChoice = isChosen && source === this.source && (this.sort !== undefined || this.page > 0);
    if (!showsChoice) this.shown = widget;
    this.source = source;
    if (isChosen) void this.fetchRows(chosen);
    else this.page = 0;
  }

  dismissError(): void {
    this.error = undefined;
    this.host.requestUpdate();
  }

  async fetchRows({ page, sort = this.sort }: RowSelection): Promise<void> {
    if (!this.source || !this.shown) return;
    this.request?.abort();
    const { signal } = (this.request = new AbortController());
    this.wanted = { page, sort };
    this.host.requestUpdate();
    const outcome = await this.source.render(this.shown.id, { page, sort }, signal).then(
      (shown) => ({ shown, sort, page: page ?? 0, error: undefined }),
      (error: unknown) => ({ error }),
    );
    if (signal.aborted) return;
    Object.assign(this, outcome);
    this.request = undefined;
    this.host.requestUpdate();
  }
}
