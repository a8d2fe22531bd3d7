import type { DashboardsApi } from '../api/dashboards-api';
import { openGrid } from '../api/grids-api';
import { readPublicDashboard } from '../api/public-api';
import type { Viewer } from '../api/viewer';
import { signedInSource, type DashboardSource } from '../dashboard/dashboard-source';
import type { TabbedLayout } from '../dashboard/tabs';
import { regionalSettings } from '../format/regional-settings';
import { dashboardName } from '../pages/page';
import { publicLayout, publicSource } from '../public/public-source';
import { MY_PAGE } from '../shell/routes';

/** A dashboard as a wall display needs it, whether it is read by someone who is signed in or through a link. */
export interface WallDashboard {
  title: string;
  layout: TabbedLayout;
  defaultPeriod: string | null;
  source: DashboardSource;
  viewer?: Viewer;
  periodFixed?: boolean;
}

/** @param uid undefined for My page */
export async function readSignedIn(api: DashboardsApi, uid: string | undefined): Promise<WallDashboard> {
  const [viewer, dashboard] = await Promise.all([api.viewer(), uid ? api.byUid(uid) : openGrid(MY_PAGE)]);
  const source = signedInSource(api, viewer, { ...dashboard, canManage: false });
  return {
    title: dashboardName(dashboard),
    layout: dashboard,
    defaultPeriod: dashboard.defaultPeriod,
    source,
    viewer,
  };
}

export async function readPublic(token: string): Promise<WallDashboard> {
  const shared = await readPublicDashboard(token, regionalSettings().locale);
  return {
    title: shared.dashboard.title,
    layout: publicLayout(shared),
    defaultPeriod: shared.meta.defaultPeriod,
    source: publicSource(token, shared, async () => undefined),
    periodFixed: !shared.meta.timeSelectionEnabled,
  };
}
