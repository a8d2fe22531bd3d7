import { ApiError } from './api-error';
import type { DashboardStatus } from './dashboard';
import { call, queryOf, send } from './transport';
import type { LockedFilters } from './viewer';

export interface ShareSettings {
  isEnabled: boolean;
  timeSelectionEnabled: boolean;
  annotationsEnabled: boolean;
  expiresAt: string | null;
  lockedFilters: LockedFilters | null;
}

export interface Share extends ShareSettings {
  uid: string;
  dashboardUid: string;
  accessToken: string;
}

export interface ListedShare extends Pick<Share, 'dashboardUid' | 'accessToken' | 'isEnabled' | 'expiresAt'> {
  title: string;
  slug: string;
  dashboardStatus: DashboardStatus;
}

export interface ShareList {
  publicDashboards: ListedShare[];
  totalCount: number;
  /** From 1. */
  page: number;
  perPage: number;
}

const SHARES_PER_PAGE = 25;

const sharesOf = (dashboardUid: string) =>
  `api/dashboards/uid/${encodeURIComponent(dashboardUid)}/public-dashboards`;
const pathOf = ({ dashboardUid, uid }: Share) => `${sharesOf(dashboardUid)}/${encodeURIComponent(uid)}`;

export function listShares(page: number): Promise<ShareList> {
  return call('GET', `api/dashboards/public-dashboards${queryOf({ perpage: SHARES_PER_PAGE, page })}`);
}

export function findShare(dashboardUid: string): Promise<Share | null> {
  return call<Share>('GET', sharesOf(dashboardUid)).catch((error: unknown) => {
    if (error instanceof ApiError && error.status === 404) return null;
    throw error;
  });
}

/** The locks go with the request that creates it, so that the link is never live without them. */
export function createShare(dashboardUid: string, lockedFilters: LockedFilters): Promise<Share> {
  return call('POST', sharesOf(dashboardUid), { isEnabled: true, lockedFilters });
}

export function changeShare(share: Share, change: Partial<ShareSettings>): Promise<Share> {
  return call('PATCH', pathOf(share), change);
}

export function rotateShare(share: Share): Promise<Share> {
  return call('POST', `${pathOf(share)}/rotate`, {});
}

export async function revokeShare(share: Share): Promise<void> {
  await send('DELETE', pathOf(share));
}
