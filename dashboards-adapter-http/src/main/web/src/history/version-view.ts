import type { Dashboard } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import { listChanges, type Change } from '../api/history-api';
import type { Viewer } from '../api/viewer';
import { signedInSource, type DashboardSource } from '../dashboard/dashboard-source';
import type { GridHighlights } from '../dashboard/grid-highlights';
import { regionalSettings } from '../format/regional-settings';
import { tabHighlights } from './change-highlights';

/** One version, ready to be drawn; in a comparison, the newer of the two. */
export interface VersionView {
  version: number;
  dashboard: Dashboard;
  source: DashboardSource;
  comparison?: {
    older: number;
    changes: Change[];
    highlights: (viewName: string | undefined) => GridHighlights;
  };
}

export async function loadVersionView(
  api: DashboardsApi,
  viewer: Viewer,
  current: Dashboard,
  chosen: number,
  compared = chosen,
): Promise<VersionView> {
  const [older, version] = [Math.min(chosen, compared), Math.max(chosen, compared)];
  const source = signedInSource(api, viewer, current, version);
  if (older === version) return { version, source, dashboard: await api.atVersion(current.id, version) };
  const [dashboard, before, changes] = await Promise.all([
    api.atVersion(current.id, version),
    api.atVersion(current.id, older),
    listChanges(current, older, version, regionalSettings().locale),
  ]);
  return {
    version,
    source,
    dashboard,
    comparison: {
      older,
      changes,
      highlights: (viewName) => tabHighlights(changes, before, dashboard, viewName),
    },
  };
}
