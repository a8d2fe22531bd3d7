import type { Annotation } from '../api/annotations-api';
import type { RenderedDashboard, RenderRequest } from '../api/rendering';
import type { CallOptions } from '../api/transport';
import type { Steering } from '../widgets/control/steering';
import type { WidgetSource } from '../widgets/widget-source';
import type { DashboardSource } from './dashboard-source';
import { isDefinitionView, widgetsOn, type TabbedLayout } from './tabs';

/** A render, and the way to ask for more of a widget under the very same period and filters. */
export interface DashboardRender extends RenderedDashboard {
  request: RenderRequest;
  source: WidgetSource;
  /** Missing if they could not be loaded, which is no reason to withhold the figures. */
  annotations?: Annotation[];
}

/** What to render, and under which selection. */
export interface RenderSubject {
  source: DashboardSource;
  dashboard: TabbedLayout;
  steering: Steering;
  /** Follows what the steering has learnt. */
  request(): RenderRequest;
}

/** Renders one tab with the defaults of the controls on all tabs. Figures without a default would pass for those with it. */
export async function renderDashboard(
  subject: RenderSubject,
  options: CallOptions,
): Promise<DashboardRender> {
  const { source, dashboard, steering } = subject;
  const request = subject.request();
  const here = widgetsOn(dashboard, request.viewName).map(({ id }) => id);
  const [first, ...elsewhere] = await Promise.all([
    renderOnce(subject, options),
    ...steering.unconfirmed
      .filter((id) => !here.includes(id))
      .map((id) => source.renderWidget(id, { ...request, viewName: undefined }, options)),
  ]);
  options.signal?.throwIfAborted();
  if (!steering.learn(first.widgets, elsewhere)) return first;
  const second = await renderOnce(subject, options);
  options.signal?.throwIfAborted();
  steering.learn(second.widgets);
  return second;
}

async function renderOnce(subject: RenderSubject, options: CallOptions): Promise<DashboardRender> {
  const { source, dashboard } = subject;
  const request = subject.request();
  const { detailRows, exportDetailRows } = source;
  const [rendered, annotations] = await Promise.all([
    source.render(request, options),
    source.annotations(request).catch(() => undefined),
  ]);
  return {
    ...rendered,
    request,
    annotations,
    source: {
      scope: { period: rendered.period, filters: request.filters },
      render: (widgetId, rows, signal) =>
        source.renderWidget(widgetId, { ...request, ...rows }, { ...options, signal }),
      export: (widgetId, format, sort) => source.exportWidget(widgetId, { ...request, sort }, format),
      behind:
        detailRows &&
        exportDetailRows &&
        ((figure) => ({
          render: (widgetId, rows, signal) =>
            detailRows(widgetId, { ...request, ...figure, ...rows }, { ...options, signal }),
          export: (widgetId, format, sort) =>
            exportDetailRows(widgetId, { ...request, ...figure, sort }, format),
        })),
      saveSettings: isDefinitionView(dashboard, request.viewName) ? undefined : source.saveSettings,
    },
  };
}
