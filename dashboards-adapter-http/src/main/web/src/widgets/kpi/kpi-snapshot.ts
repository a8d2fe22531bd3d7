import type { Schemas } from '../../api/schemas';
import { formatDayRange, formatInstantRange } from '../../format/dates';
import { compareDecimals } from '../../format/decimal';
import type { MeasureStyle } from '../../format/measure-values';
import type { RegionalSettings } from '../../format/regional-settings';
import { boundsOf, daysOf, daysWithin } from '../../period/period';

export type KpiSnapshot = Schemas['KpiSnapshot'];

export type Comparison = Schemas['KpiPrevious'];

const WITHOUT_YEAR = { month: 'short', day: 'numeric' } as const;

/** How the main figure is written. Telemetry has no measure. */
export const mainStyle = (kpi: KpiSnapshot): MeasureStyle => kpi.measures[0] ?? kpi;

/** Whether it has more than a figure and one comparison. */
export function hasExtras({ sparkline, goal, measures, comparisons }: KpiSnapshot): boolean {
  return sparkline !== null || goal !== null || measures.length > 1 || comparisons.length > 1;
}

/** Where lower is better, the goal is a limit, which can be broken but is never reached. */
export function goalState({
  value,
  goal,
  isHigherBetter,
}: Pick<KpiSnapshot, 'value' | 'goal' | 'isHigherBetter'>): 'open' | 'reached' | 'broken' {
  if (value === null || !goal) return 'open';
  const order = compareDecimals(value, goal.value);
  if (isHigherBetter) return order >= 0 ? 'reached' : 'open';
  return order > 0 ? 'broken' : 'open';
}

/** The period that is compared with: its days, or its times unless it is whole days. Days of this year have no year. */
export function comparedPeriod(
  { from, to }: Pick<Comparison, 'from' | 'to'>,
  settings: RegionalSettings,
  now = new Date(),
): string | undefined {
  if (!from || !to) return undefined;
  const [start, end] = [Date.parse(from), Date.parse(to)];
  const days = daysWithin({ from, to }, settings.timeZone);
  const midnights = boundsOf(days, settings.timeZone);
  const year = daysOf('today', settings.timeZone, now).first.slice(0, 4);
  const isThisYear = days.first.startsWith(year) && days.last.startsWith(year);
  return start < end && Date.parse(midnights.from) === start && Date.parse(midnights.to) === end
    ? formatDayRange(days.first, days.last, settings.locale, isThisYear ? WITHOUT_YEAR : undefined)
    : formatInstantRange(start, end, settings);
}
