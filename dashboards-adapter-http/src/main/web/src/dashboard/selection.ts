import type { DashboardLayout } from '../api/dashboard';
import type { RenderRequest } from '../api/rendering';
import { withFilters } from '../filters/merge-filters';
import type { Filters } from '../filters/filter';
import type { RegionalSettings } from '../format/regional-settings';
import { dayRange, parsePeriod, periodText, resolvePeriod, type Period } from '../period/period';

/** The period, filters and view that the viewer has chosen. */
export interface Selection {
  period: Period;
  filters: Filters;
  /** Missing for the entry view. */
  view?: string;
}

const FILTER_PREFIX = 'f.';

const initialPeriod = (defaultPeriod: string | null) => parsePeriod(defaultPeriod) ?? 'all';

/** Reads `period=ytd` or `from=…&to=…`, `f.Field.operator=value` and `view=…`. A bad period gives the dashboard's default. */
export function selectionFromSearch(search: string, defaultPeriod: string | null): Selection {
  const query = new URLSearchParams(search);
  const range = dayRange(query.get('from') ?? '', query.get('to') ?? '');
  const filters = [...query]
    .filter(([name]) => name.startsWith(FILTER_PREFIX) && name !== FILTER_PREFIX)
    .map(([name, value]) => [name.slice(FILTER_PREFIX.length), value] as const);
  return {
    period: range ?? parsePeriod(query.get('period')) ?? initialPeriod(defaultPeriod),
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
  if (periodText(period) !== periodText(initialPeriod(defaultPeriod))) {
    const members = typeof period === 'string' ? { period } : { from: period.first, to: period.last };
    for (const [name, value] of Object.entries(members)) query.set(name, value);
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

/** The page resolves the period itself, so that a table's pages, an export and the annotations share its bounds. */
export function renderRequest(
  { period, filters }: Selection,
  settings: RegionalSettings,
  now = new Date(),
): RenderRequest {
  if (period === 'all') return { ...settings, filters };
  const { from, to } = resolvePeriod(period, settings.timeZone, now);
  const periodToken = typeof period === 'string' ? period : undefined;
  return { ...settings, filters, periodFrom: from, periodTo: to, periodToken };
}
