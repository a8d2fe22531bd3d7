import { DASHBOARD_STATUSES, type DashboardStatus } from '../api/dashboard';

const SHORTLISTS = ['starred', 'recent'] as const;

export const STATUS_CHOICES = ['all', ...DASHBOARD_STATUSES] as const;

/** Which dashboards the list starts from: the user's own shortlist, a folder, or with neither, all. */
export interface Place {
  show?: (typeof SHORTLISTS)[number];
  folder?: string;
}

/** What the address of the list says. */
export interface ListAddress extends Place {
  /** As it was typed. */
  query: string;
  /** Missing for the viewer's default. */
  status?: DashboardStatus | 'all';
  tags: string[];
  /** From 0, although the address counts from 1. */
  page: number;
}

export function listAddressOf(search: string): ListAddress {
  const parameters = new URLSearchParams(search);
  const page = parameters.get('page') ?? '';
  const show = SHORTLISTS.find((name) => name === parameters.get('show'));
  return {
    show,
    folder: (!show && parameters.get('folder')) || undefined,
    query: parameters.get('q') ?? '',
    status: STATUS_CHOICES.find((status) => status === parameters.get('status')),
    tags: [...new Set(parameters.getAll('tag'))].filter(Boolean),
    page: /^[1-9]\d{0,5}$/.test(page) ? Number(page) - 1 : 0,
  };
}

export function listPath({ show, folder, query, status, tags = [], page = 0 }: Partial<ListAddress>): string {
  const parameters = new URLSearchParams();
  for (const [name, value] of Object.entries({ show, folder, q: query, status }))
    if (value) parameters.set(name, value);
  for (const tag of tags) parameters.append('tag', tag);
  if (page > 0) parameters.set('page', String(page + 1));
  return parameters.size > 0 ? `./?${parameters}` : './';
}

/** The same search and filters in another place. */
export const pathAt = (address: ListAddress, { show, folder }: Place) =>
  listPath({ ...address, show, folder, page: 0 });
