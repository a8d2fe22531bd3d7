import type { DashboardList } from '../api/dashboard';
import { DASHBOARDS_PER_PAGE, type DashboardsApi, type Listing } from '../api/dashboards-api';
import type { Viewer } from '../api/viewer';
import type { ListAddress, Place } from '../pages/list-address';
import { RecentDashboards } from './recent-dashboards';

export interface SearchResult extends DashboardList {
  /** What was asked for. */
  address: ListAddress;
  /** How many more would match without the default status. */
  unpublishedCount: number;
}

/** Readers start with what is published. What they starred or opened themselves is shown in any status. */
export const defaultStatus = ({ canManage }: Viewer, { show }: Place) =>
  canManage || show ? 'all' : 'Published';

export async function searchDashboards(
  api: DashboardsApi,
  viewer: Viewer,
  address: ListAddress,
): Promise<SearchResult> {
  const { show, folder, query, tags, page, status = defaultStatus(viewer, address) } = address;
  const uids = show === 'recent' ? new RecentDashboards(viewer).uids() : undefined;
  if (uids?.length === 0)
    return { address, items: [], page, pageSize: DASHBOARDS_PER_PAGE, totalCount: 0, unpublishedCount: 0 };

  const listing: Listing = {
    query: query.trim() || undefined,
    tags,
    folderUid: folder,
    starred: show === 'starred' || undefined,
    uids,
    page,
  };
  const hidesByDefault = !address.status && status !== 'all';
  const [list, inAnyStatus] = await Promise.all([
    api.list({ ...listing, status: status === 'all' ? undefined : status }),
    hidesByDefault ? api.list({ ...listing, page: 0 }, 1) : undefined,
  ]);
  if (uids) list.items.sort((one, other) => uids.indexOf(one.uid) - uids.indexOf(other.uid));
  return { ...list, address, unpublishedCount: (inAnyStatus ?? list).totalCount - list.totalCount };
}
