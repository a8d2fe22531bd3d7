import { ApiError } from '../api/api-error';
import type { DashboardsApi } from '../api/dashboards-api';

/** Stores an instance's settings beside whatever else its config holds. */
export async function saveInstanceSettings(
  api: DashboardsApi,
  dashboardId: string,
  widgetId: string,
  settings: unknown,
): Promise<void> {
  // The page may be older than the widget's place and title, which this write must repeat.
  const dashboard = await api.byId(dashboardId);
  const widget = dashboard.widgets.find(({ id }) => id === widgetId);
  if (!widget) throw new ApiError(404);
  const config = JSON.parse(widget.configJson ?? '{}') as object;
  await api.changeWidget(dashboard, { ...widget, configJson: JSON.stringify({ ...config, settings }) });
}
