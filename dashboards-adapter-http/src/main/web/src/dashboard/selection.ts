import type { DashboardLayout } from '../api/dashboard';
import type { RenderRequest } from '../api/rendering';
import { withFilters } from '../filters/merge-filters';
import type { Filters } from '../filters/filter';
import type { RegionalSettings } from '../format/regional-settings';
import { boundsOf, dayRange, daysOf, namedPeriod, type Period } from '../period/period';

/** The period, filters and view that the viewer has chosen. */
export interface Selection {
  period: Period;
  filters: Filters;
  /** Missing for the entry view. */
  view?: string;
}

const FILTER_PREFIX = 'f.';

const initialPeriod = (defaultPeriod: string | null) => namedPeriod(defaultPeriod) ?? 'all';

/** Reads `period=ytd` or `from=…&to=…`, `f.Field.operator=value` and `view=…`. A bad period gives the dashboard's default. */
export function selectionFromSearch(search: string, defaultPeriod: string | null): Selection {
  const query = new URLSearchParams(search);
  const range = dayRange(query.get('from') ?? '', query.get('to') ?? '');
  const filters = [...query]
    .filter(([name]) => name.startsWith(FILTER_PREFIX) && name !== FILTER_PREFIX)
    .map(([name, value]) => [name.slice(FILTER_PREFIX.length), value] as const);
  return {
    period: range ?? namedPeriod(query.get('period')) ?? initialPeriod(defaultPeriod),
    filters: filters.reduce<Filters>(
      (read, [key, value]) =>
        Object.hasOwn(read, key) ? withFilters(read, { [key]: value }) : { ...read, [key]: value },
      {},
    ),
    view: query.get('view') ?? undefined,
  };
}

export function selectionToSearch(
  { period, filters, view }: Selection,
  defaultPeriod: string | null,
): string {
  const query = new URLSearchParams();
  if (view !== undefined) query.set('view', view);
  if (typeof period !== 'string') {
    query.set('from', period.first);
    query.set('to', period.last);
  } else if (period !== initialPeriod(defaultPeriod)) {
    query.set('period', period);
  }
  for (const [key, value] of Object.entries(filters)) query.set(FILTER_PREFIX + key, value);
  return query.size > 0 ? `?${query}` : '';
}

/** The chosen view, unless it is the entry view or the definition has no such view any more. */
export function otherView(
  { views, entryViewName }: DashboardLayout,
  { view }: Selection,
): string | undefined {
  return view !== entryViewName && views?.some(({ name }) => name === view) ? view : undefined;
}

export function renderRequest(
  { period, filters }: Selection,
  settings: RegionalSettings,
  now = new Date(),
): RenderRequest {
  if (period === 'all') return { ...settings, filters };
  const { from, to } = boundsOf(daysOf(period, settings.timeZone, now), settings.timeZone);
  const periodToken = typeof period === 'string' ? period : undefined;
  return { ...settings, filters, periodFrom: from, periodTo: to, periodToken };
}
