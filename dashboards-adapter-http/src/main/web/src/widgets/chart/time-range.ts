import { sameName } from '../../filters/filter';
import { daysWithin } from '../../period/period';
import type { WidgetContext } from '../widget-element';
import { spanOf } from './bucket-span';
import type { ChartModel } from './chart-model';

/** Narrows the dashboard to the time from one bucket to another, in either order. */
export type RangeChoice = (one: number, other: number) => void;

/**
 * What selecting a range of buckets does, if anything. It sets the period where that narrows this axis. It filters an
 * axis of another field, and one of hours, which a period cannot hold.
 */
export function rangeChoice(
  { snapshot, pickable }: Pick<ChartModel, 'snapshot' | 'pickable'>,
  {
    settings: { timeZone },
    crossFilter,
    setPeriod,
    periodField,
  }: Omit<WidgetContext, 'mapProviders' | 'sortable'>,
): RangeChoice | undefined {
  const { groupBy: field, bucketHeader, buckets } = snapshot;
  const isDate = (bucketHeader?.grouping?.fieldType ?? bucketHeader?.type) === 'date';
  const unit = bucketHeader?.grouping ? bucketHeader.grouping.timeBucket : isDate ? 'Day' : null;
  if (!field || !unit) return undefined;
  const spans = buckets.map(({ key }) => spanOf(String(key), unit, timeZone));
  const starts = spans.flatMap((span) => span?.from ?? []);
  const isInOrder = [1, -1].some((sign) =>
    starts.every((from, at) => sign * (from - (starts[at - 1] ?? from)) >= 0),
  );
  const setsPeriod =
    setPeriod && sameName(field, periodField ?? '') && !(unit === 'Hour' && pickable.buckets);
  if (!isInOrder || starts.length < 2 || !(setsPeriod || pickable.buckets)) return undefined;

  return (one, other) => {
    const chosen = spans
      .slice(Math.min(one, other), Math.max(one, other) + 1)
      .filter((span) => span !== undefined);
    if (chosen.length === 0) return;
    const from = new Date(Math.min(...chosen.map((span) => span.from))).toISOString();
    const to = new Date(Math.max(...chosen.map((span) => span.to))).toISOString();
    const days = daysWithin({ from, to }, timeZone);
    if (setsPeriod) setPeriod(days);
    else if (isDate) crossFilter?.filterBy({ [`${field}.between`]: `${days.first},${days.last}` });
    else crossFilter?.filterBy({ [`${field}.gte`]: from, [`${field}.lt`]: to });
  };
}
