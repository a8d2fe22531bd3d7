import { attachmentName, type Attachment } from './attachment';
import type { BearerToken } from './bearer-token';
import type {
  ExportFormat,
  FigureRef,
  RenderedDashboard,
  RenderedWidget,
  RenderRequest,
  RowSelection,
} from './rendering';
import { call, send, type CallOptions } from './transport';

type WidgetRequest = RenderRequest & RowSelection;

export interface WidgetRenderApi {
  render(request: RenderRequest, options: CallOptions): Promise<RenderedDashboard>;
  renderWidget(widgetId: string, request: WidgetRequest, options: CallOptions): Promise<RenderedWidget>;
  exportWidget(widgetId: string, request: WidgetRequest, format: ExportFormat): Promise<Attachment>;
}

/** With the routes that a public link does not have. */
export interface RenderApi extends WidgetRenderApi {
  detailRows(
    widgetId: string,
    request: WidgetRequest & FigureRef,
    options: CallOptions,
  ): Promise<RenderedWidget>;
  exportDetailRows(
    widgetId: string,
    request: WidgetRequest & FigureRef,
    format: ExportFormat,
  ): Promise<Attachment>;
  exportWorkbook(request: RenderRequest): Promise<Attachment>;
}

/** The render routes below the path of a dashboard or of a public link. The query may name an earlier version. */
export function renderApi(path: string, query = '', bearer?: BearerToken): RenderApi {
  const post = <T>(route: string, request: object, options: CallOptions) =>
    call<T>('POST', path + route + query, request, { ...options, bearer });
  const download = async (route: string, request: object, format: ExportFormat) => {
    const parameters = new URLSearchParams(query);
    if (format !== 'csv') parameters.set('format', format);
    const url = path + route + (parameters.size > 0 ? `?${parameters}` : '');
    const response = await send('POST', url, request, { bearer });
    const name = attachmentName(response.headers.get('Content-Disposition')) ?? `export.${format}`;
    return { name, content: await response.blob() };
  };
  return {
    render: (request, options) => post('/render', request, options),
    renderWidget: (id, request, options) => post(`/widgets/${id}/render`, request, options),
    exportWidget: (id, request, format) => download(`/widgets/${id}/export`, request, format),
    detailRows: (id, request, options) => post(`/widgets/${id}/rows`, request, options),
    exportDetailRows: (id, request, format) => download(`/widgets/${id}/rows/export`, request, format),
    exportWorkbook: (request) => download('/export', request, 'xlsx'),
  };
}
