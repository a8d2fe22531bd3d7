import { attachmentName, type Attachment } from './attachment';
import type { BearerToken } from './bearer-token';
import type { RenderedDashboard, RenderedWidget, RenderRequest, RowSelection } from './rendering';
import { call, send, type CallOptions } from './transport';

type WidgetRequest = RenderRequest & RowSelection;

export interface RenderApi {
  render(request: RenderRequest, options: CallOptions): Promise<RenderedDashboard>;
  renderWidget(widgetId: string, request: WidgetRequest, options: CallOptions): Promise<RenderedWidget>;
  exportWidget(widgetId: string, request: WidgetRequest): Promise<Attachment>;
}

/** The render routes below a path. A dashboard, an earlier version and a public link all have the same ones. */
export function renderApi(path: string, query = '', bearer?: BearerToken): RenderApi {
  return {
    render: (request, options) => call('POST', `${path}/render${query}`, request, { ...options, bearer }),
    renderWidget: (widgetId, request, options) =>
      call('POST', `${path}/widgets/${widgetId}/render${query}`, request, { ...options, bearer }),
    async exportWidget(widgetId, request) {
      const response = await send('POST', `${path}/widgets/${widgetId}/export${query}`, request, { bearer });
      const name = attachmentName(response.headers.get('Content-Disposition')) ?? 'export.csv';
      return { name, content: await response.blob() };
    },
  };
}
