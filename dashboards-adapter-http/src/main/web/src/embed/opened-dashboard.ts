import { ApiError } from '../api/api-error';
import type { Dashboard } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import { serverOrigin } from '../api/server-url';
import { send } from '../api/transport';
import type { Viewer } from '../api/viewer';
import { signedInSource, type DashboardSource } from '../dashboard/dashboard-source';

const ID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;

export interface OpenedDashboard {
  viewer: Viewer;
  dashboard: Dashboard;
  source: DashboardSource;
}

export class OriginRefused extends Error {}

/** Reads a dashboard by its uid or id, for viewing alone. */
export function openDashboard(api: DashboardsApi, reference: string): Promise<OpenedDashboard> {
  return open(api, read(api, reference));
}

/** The same for the tenant's dashboard for a definition. */
export function openDefinition(api: DashboardsApi, name: string): Promise<OpenedDashboard> {
  return open(
    api,
    api.findOrImport(name).then(({ id }) => api.byId(id)),
  );
}

async function open(api: DashboardsApi, reading: Promise<Dashboard>): Promise<OpenedDashboard> {
  try {
    const [viewer, dashboard] = await Promise.all([api.viewer(), reading]);
    return { viewer, dashboard, source: signedInSource(api, viewer, { ...dashboard, canManage: false }) };
  } catch (error) {
    throw (await isForOurOrigin(error)) ? new OriginRefused() : error;
  }
}

async function read(api: DashboardsApi, reference: string): Promise<Dashboard> {
  if (!ID.test(reference)) return api.byUid(reference);
  // A uid may look like an id.
  return api.byId(reference).catch(() => api.byUid(reference));
}

/** A browser reports a refused origin as it does a server that is down, but a static file is open to any origin. */
async function isForOurOrigin(error: unknown): Promise<boolean> {
  if (!(error instanceof ApiError) || error.status !== 0 || serverOrigin() === location.origin) return false;
  return send('GET', 'interface-messages.json').then(
    () => true,
    () => false,
  );
}
