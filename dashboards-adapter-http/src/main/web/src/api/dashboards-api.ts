import { ApiError } from './api-error';
import { attachmentName, type Attachment } from './attachment';
import type {
  CatalogEntry,
  Dashboard,
  DashboardStatus,
  DashboardSummary,
  FilterableField,
  Page,
} from './dashboard';
import { parseExactJson } from './exact-json';
import type { RenderedDashboard, RenderedWidget, RenderRequest, RowSelection } from './rendering';
import type { Viewer } from './viewer';

export interface CallOptions {
  signal?: AbortSignal;
  /** Skips the server's cached results. */
  fresh?: boolean;
}

type WidgetRequest = RenderRequest & RowSelection;

const DASHBOARDS_PER_PAGE = 24;

/** The dashboards API. Every call rejects with an {@link ApiError} unless it was aborted. */
export class DashboardsApi {
  constructor(private readonly path: string) {}

  viewer(): Promise<Viewer> {
    return this.get('/me');
  }

  catalog(): Promise<CatalogEntry[]> {
    return this.get('/catalog');
  }

  list(status: DashboardStatus | undefined, page: number): Promise<Page<DashboardSummary>> {
    return this.get(`?page=${page}&pageSize=${DASHBOARDS_PER_PAGE}${status ? `&status=${status}` : ''}`);
  }

  byUid(uid: string): Promise<Dashboard> {
    return this.get(`/by-uid/${encodeURIComponent(uid)}`);
  }

  fields(id: string, locale: string): Promise<FilterableField[]> {
    return this.get(`/${id}/fields?locale=${encodeURIComponent(locale)}`);
  }

  importDefinition(name: string): Promise<DashboardSummary> {
    return json(this.post(`/from-definition/${encodeURIComponent(name)}`, {}));
  }

  render(id: string, request: RenderRequest, options: CallOptions): Promise<RenderedDashboard> {
    return json(this.post(`/${id}/render`, request, options));
  }

  renderWidget(
    id: string,
    widgetId: string,
    request: WidgetRequest,
    options: CallOptions,
  ): Promise<RenderedWidget> {
    return json(this.post(`/${id}/widgets/${widgetId}/render`, request, options));
  }

  async exportWidget(id: string, widgetId: string, request: WidgetRequest): Promise<Attachment> {
    const response = await this.post(`/${id}/widgets/${widgetId}/export`, request);
    const name = attachmentName(response.headers.get('Content-Disposition')) ?? 'export.csv';
    return { name, content: await response.blob() };
  }

  async signOut(signOutUrl: string): Promise<void> {
    await send(signOutUrl, { method: 'POST' });
  }

  private get<T>(route: string): Promise<T> {
    return json(send(this.path + route, { cache: 'no-store' }));
  }

  private post(route: string, body: object, { signal, fresh }: CallOptions = {}): Promise<Response> {
    const headers = { 'Content-Type': 'application/json', ...(fresh && { 'Cache-Control': 'no-cache' }) };
    return send(this.path + route, { method: 'POST', headers, body: JSON.stringify(body), signal });
  }
}

async function send(url: string, init: RequestInit): Promise<Response> {
  const response = await fetch(url, init).catch((cause: unknown) => {
    throw init.signal?.aborted ? cause : new ApiError(0);
  });
  if (!response.ok) throw await ApiError.from(response);
  return response;
}

async function json<T>(response: Promise<Response>): Promise<T> {
  return parseExactJson(await (await response).text()) as T;
}
