import type { Annotation } from '../../api/annotations-api';
import { formatGroupKey } from '../../format/field-values';
import { formatAmount, formatCompact } from '../../format/numbers';
import { measureName } from '../aggregation';
import type { WidgetContext } from '../widget-element';
import { bucketLabels, type BucketLabel } from './bucket-labels';
import { chartNotes, type ChartNote } from './chart-notes';
import type { ChartSnapshot } from './chart-snapshot';

/** A snapshot in the viewer's words: what the drawing, its legend, its tooltip and its table all show. */
export interface ChartModel {
  snapshot: ChartSnapshot;
  round: boolean;
  measure: string;
  labels: BucketLabel[];
  /** Never empty: without `seriesBy`, and in a pie, the buckets are the one series. */
  series: ChartSnapshot['series'];
  /** Whether the series are the values of a field, and so need a legend. */
  split: boolean;
  notes: ChartNote[];
  /** Whether a click on a bucket filters the dashboard. */
  pickable: boolean;
  locale: string;
  format(value: number | null | undefined): string;
  formatShort(value: number): string;
}

export function chartModel(
  snapshot: ChartSnapshot,
  annotations: Annotation[],
  { settings, narrowing }: WidgetContext,
): ChartModel {
  const round = snapshot.chartType === 'Pie' || snapshot.chartType === 'Donut';
  const split = snapshot.series.length > 0 && !round;
  const measure = measureName(snapshot.aggregation, snapshot.fieldLabel);
  return {
    snapshot,
    round,
    split,
    measure,
    labels: bucketLabels(snapshot, settings),
    series: split
      ? snapshot.series.map(({ label, values }) => ({
          label: formatGroupKey(label, 'text', settings),
          values,
        }))
      : [{ label: measure, values: snapshot.buckets.map(({ value }) => value) }],
    notes: round ? [] : chartNotes(snapshot, annotations, settings),
    pickable: narrowing?.canFilterBy(snapshot.groupBy) ?? false,
    locale: settings.locale,
    format: (value) => formatAmount(value, settings.locale, snapshot.currency),
    formatShort: (value) => formatCompact(value, settings.locale, snapshot.currency),
  };
}
