import { parseExactJson } from '../api/exact-json';
import type { Selection } from '../dashboard/selection';
import { parseFilterKey, takesList, type Filters } from '../filters/filter';
import { listText } from '../filters/value-list';
import { knownComparison, type ComparisonKind } from '../period/comparison';
import { dayRange, parsePeriod, type Period } from '../period/period';

export type PeriodInput = string | { from: string; to: string };

export class InvalidInput extends Error {
  constructor(readonly input: 'filters' | 'period' | 'compare') {
    super(`Invalid ${input}`);
  }
}

/** Throws {@link InvalidInput}, since figures without the intended filter or period would pass for those with it. */
export function selectionOf(filters: unknown, period: unknown, defaultPeriod: string | null): Selection {
  return {
    filters: filters ? filtersOf(filters) : {},
    period: period ? periodOf(period) : (parsePeriod(defaultPeriod) ?? 'all'),
  };
}

export function comparisonOf(input: unknown): ComparisonKind | undefined {
  const kind = knownComparison(input);
  if (input && !kind) throw new InvalidInput('compare');
  return kind;
}

export const asPeriodInput = (period: Period): PeriodInput =>
  typeof period === 'string' ? period : { from: period.first, to: period.last };

function filtersOf(input: unknown): Filters {
  const given = objectOf(input);
  if (!given) throw new InvalidInput('filters');
  const entries = Object.entries(given).filter(([, value]) => value !== undefined);
  return Object.fromEntries(entries.map(([key, value]) => [key, filterText(key, value)]));
}

function filterText(key: string, value: unknown): string {
  if (typeof value !== 'object') return String(value);
  const isList = Array.isArray(value) && value.every((item) => typeof item !== 'object');
  if (!isList || !takesList(parseFilterKey(key, []).operator)) throw new InvalidInput('filters');
  return listText(value.map(String));
}

function periodOf(input: unknown): Period {
  const range = objectOf(input);
  const period = range ? dayRange(String(range.from), String(range.to)) : parsePeriod(String(input));
  if (!period) throw new InvalidInput('period');
  return period;
}

/** An attribute holds JSON, and some frameworks pass that on as the property. */
function objectOf(input: unknown): Record<string, unknown> | undefined {
  try {
    const value: unknown = typeof input === 'string' ? parseExactJson(input, true) : input;
    return value && typeof value === 'object' && !Array.isArray(value) ? { ...value } : undefined;
  } catch {
    return undefined;
  }
}
