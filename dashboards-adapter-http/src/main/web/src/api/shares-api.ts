import { ApiError } from './api-error';
import type { Schemas } from './schemas';
import { call, queryOf, send } from './transport';
import type { LockedFilters } from './viewer';

export type ShareSettings = Pick<
  Share,
  'isEnabled' | 'timeSelectionEnabled' | 'annotationsEnabled' | 'expiresAt' | 'lockedFilters'
>;

export type Share = Schemas['Share'];

export type ListedShare = Schemas['ShareItem'];

export type ShareList = Schemas['SharePage'];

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
  return call('POST', sharesOf(dashboardUid), {
    isEnabled: true,
    lockedFilters,
  } satisfies Schemas['CreateShareRequest']);
}

export function changeShare(share: Share, change: Partial<ShareSettings>): Promise<Share> {
  return call('PATCH', pathOf(share), change satisfies Schemas['ShareRequest']);
}

export function rotateShare(share: Share): Promise<Share> {
  return call('POST', `${pathOf(share)}/rotate`, {});
}

export async function revokeShare(share: Share): Promise<void> {
  await send('DELETE', pathOf(share));
}
