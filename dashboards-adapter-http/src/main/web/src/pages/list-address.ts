import { DASHBOARD_STATUSES } from '../api/dashboard';
import type { Listing } from '../api/dashboards-api';
import { queryOf } from '../api/transport';

/** The address counts pages from 1. */
export function listingFromSearch(search: string): Listing {
  const parameters = new URLSearchParams(search);
  const page = parameters.get('page') ?? '';
  return {
    status: DASHBOARD_STATUSES.find((status) => status === parameters.get('status')),
    query: parameters.get('q')?.trim() || undefined,
    page: /^[1-9]\d{0,5}$/.test(page) ? Number(page) - 1 : 0,
  };
}

export function listPath({ status, query, page }: Omit<Listing, 'status'> & { status?: string }): string {
  return `./${queryOf({ q: query || undefined, status: status || undefined, page: page > 0 ? page + 1 : undefined })}`;
}
