import type { CallOptions, DashboardsApi } from '../api/dashboards-api';
import type { RenderedDashboard, RenderRequest } from '../api/rendering';
import type { WidgetSource } from '../widgets/widget-source';

/** A render, and the way to ask for more of a widget under the very same period and filters. */
export interface DashboardRender extends RenderedDashboard {
  source: WidgetSource;
}

export async function renderDashboard(
  api: DashboardsApi,
  id: string,
  request: RenderRequest,
  options: CallOptions,
): Promise<DashboardRender> {
  return {
    ...(await api.render(id, request, options)),
    source: {
      render: (widgetId, rows, signal) =>
        api.renderWidget(id, widgetId, { ...request, ...rows }, { ...options, signal }),
      export: (widgetId, sort) => api.exportWidget(id, widgetId, { ...request, sort }),
    },
  };
}
