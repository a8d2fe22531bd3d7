import type { RenderRequest } from '../api/rendering';
import { withFilters } from '../filters/merge-filters';
import type { Filters } from '../filters/filter';
import type { RegionalSettings } from '../format/regional-settings';
import { knownComparison, type ComparisonKind } from '../period/comparison';
import { dayRange, parsePeriod, periodText, resolvePeriod, type Period } from '../period/period';
import { knownBucket, type TimeBucket } from '../widgets/control/time-buckets';

/** The period, filters and view that the viewer has chosen. */
export interface Selection {
  period: Period;
  filters: Filters;
  /** Missing for the first tab. */ view?: string;
  /** Missing for each widget's own comparison. */
  compare?: ComparisonKind;
  /** The fields whose controls the viewer has cleared, so that their defaults do not apply. */
  cleared?: string[];
  /** Missing for the Grain control's default; `none` for each widget's own time bucket. */
  grain?: TimeBucket | 'none';
}

const FILTER_PREFIX = 'f.';

const initialPeriod = (defaultPeriod: string | null) => parsePeriod(defaultPeriod) ?? 'all';

/**
 * Reads `period=ytd` or `from=…&to=…`, `f.Field.operator=value`, `cleared=Field`, `grain=…`, `compare=…` and
 * `view=…`. A bad period gives the dashboard's default.
 */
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
    compare: knownComparison(query.get('compare')),
    cleared: query.has('cleared') ? query.getAll('cleared') : undefined,
    grain: query.get('grain') === 'none' ? 'none' : knownBucket(query.get('grain')),
  };
}

export function selectionToSearch(
  { period, filters, view, cleared = [], grain, compare }: Selection,
  defaultPeriod: string | null,
): string {
  const query = new URLSearchParams();
  if (view !== undefined) query.set('view', view);
  if (periodText(period) !== periodText(initialPeriod(defaultPeriod))) {
    const members = typeof period === 'string' ? { period } : { from: period.first, to: period.last };
    for (const [name, value] of Object.entries(members)) query.set(name, value);
  }
  for (const [key, value] of Object.entries(filters)) query.set(FILTER_PREFIX + key, value);
  for (const field of cleared) query.append('cleared', field);
  if (grain) query.set('grain', grain);
  if (compare) query.set('compare', compare);
  return query.size > 0 ? `?${query}` : '';
}

/** The page resolves the period itself, so that a table's pages, an export and the annotations share its bounds. */
export function renderRequest(
  { period, filters, compare }: Selection,
  settings: RegionalSettings,
  now = new Date(),
): RenderRequest {
  if (period === 'all') return { ...settings, filters };
  const { from, to } = resolvePeriod(period, settings.timeZone, now);
  const periodToken = typeof period === 'string' ? period : undefined;
  return { ...settings, filters, periodFrom: from, periodTo: to, periodToken, compare };
}
