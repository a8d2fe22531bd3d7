import type { Dashboard } from '../../api/dashboard';
import type { DashboardsApi } from '../../api/dashboards-api';
import { listChanges, listVersions, type Change, type Version } from '../../api/history-api';

const MAX_VERSIONS = 20;

/** What others saved after the version that a draft started from. */
export interface Conflict {
  theirs: Dashboard;
  /** Empty if the history cannot be read, as when the host has turned it off. */
  versions: Version[];
  /** Missing if the history no longer has the draft's version to compare with. */
  changes?: Change[];
}

export async function conflictSince(api: DashboardsApi, base: Dashboard): Promise<Conflict> {
  const theirs = await api.byId(base.id);
  const [versions, changes] = await Promise.all([
    listVersions(theirs, MAX_VERSIONS, theirs.version).catch(() => []),
    listChanges(theirs, base.version, theirs.version).catch(() => undefined),
  ]);
  return { theirs, changes, versions: versions.filter(({ version }) => version > base.version) };
}
