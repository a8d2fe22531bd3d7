import type { Annotation } from '../api/annotations-api';
import type { RenderedDashboard, RenderRequest } from '../api/rendering';
import type { CallOptions } from '../api/transport';
import type { WidgetSource } from '../widgets/widget-source';
import type { DashboardSource } from './dashboard-source';

/** A render, and the way to ask for more of a widget under the very same period and filters. */
export interface DashboardRender extends RenderedDashboard {
  request: RenderRequest;
  source: WidgetSource;
  /** Missing if they could not be loaded, which is no reason to withhold the figures. */
  annotations?: Annotation[];
}

export async function renderDashboard(
  source: DashboardSource,
  request: RenderRequest,
  options: CallOptions,
): Promise<DashboardRender> {
  const [rendered, annotations] = await Promise.all([
    source.render(request, options),
    source.annotations(request).catch(() => undefined),
  ]);
  return {
    ...rendered,
    request,
    annotations,
    source: {
      render: (widgetId, rows, signal) =>
        source.renderWidget(widgetId, { ...request, ...rows }, { ...options, signal }),
      export: (widgetId, sort) => source.exportWidget(widgetId, { ...request, sort }),
      saveSettings: request.viewName ? undefined : source.saveSettings,
    },
  };
}
