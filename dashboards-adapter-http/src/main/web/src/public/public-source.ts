import { ApiError } from '../api/api-error';

import { listPublicAnnotations, publicRenders, type PublicDashboard } from '../api/public-api';
import type { RenderRequest } from '../api/rendering';
import type { DashboardSource } from '../dashboard/dashboard-source';
import type { TabbedLayout } from '../dashboard/tabs';

/** Whether the server answered as it does for a malformed, paused, expired or unknown link. */
export function isRefusal(error: unknown): boolean {
  return error instanceof ApiError && [400, 403, 404].includes(error.status);
}

export function publicLayout({ dashboard, meta }: PublicDashboard): TabbedLayout {
  return {
    layoutColumns: dashboard.layoutColumns,
    layoutRowHeight: dashboard.layoutRowHeight,
    timeZone: meta.timeZone,
    tabs: dashboard.tabs,
    widgets: dashboard.panels.map(({ id, type, title, tab, gridPos: { x, y, w, h } }) => ({
      id,
      tab,
      widgetType: type,
      titleLocalizationKey: title,
      placement: { x, y, width: w, height: h },
    })),
  };
}

/**
 * The figures behind a link. A refusal may be about the link or only about that request, so it is not reported until
 * `checkLink` has found out.
 */
export function publicSource(
  token: string,
  { meta }: PublicDashboard,
  checkLink: () => Promise<void>,
): DashboardSource {
  const renders = publicRenders(token);
  const checked = async (error: unknown) => {
    if (isRefusal(error)) await checkLink();
    throw error;
  };
  return {
    render: (request, options) => renders.render(explicit(request), options).catch(checked),
    renderWidget: (id, request, options) =>
      renders.renderWidget(id, explicit(request), options).catch(checked),
    exportWidget: (id, request, format) => renders.exportWidget(id, explicit(request), format).catch(checked),
    fields: async () => [],
    annotations: async (request) =>
      meta.annotationsEnabled ? listPublicAnnotations(token, explicit(request)) : [],
  };
}

/** To a link, a request without bounds means the default period, so all time has to be named. */
const explicit = <R extends RenderRequest>(request: R): R =>
  request.periodFrom ? request : { ...request, periodToken: 'all' };
