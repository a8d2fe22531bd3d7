import type { Annotation } from '../../api/annotations-api';
import type { Decimal } from '../../api/exact-json';
import type { FieldValue } from '../../api/field';
import { formatGroupKey, quoted } from '../../format/field-values';
import { formatCompact, formatShare, unroundedAmount } from '../../format/numbers';
import type { RegionalSettings } from '../../format/regional-settings';
import { t } from '../../language/messages';
import { formatMeasure, measureName } from '../aggregation';
import type { WidgetContext } from '../widget-element';
import { bucketLabels, type BucketLabel } from './bucket-labels';
import { skipsPeriods } from './bucket-span';
import { chartNotes, type ChartNote } from './chart-notes';
import { inTimeOrder, isOverTime, type ChartSnapshot } from './chart-snapshot';
import { addsUp, sharesOf, whyNoPie } from './pie-shares';

/** A snapshot in the viewer's words: what the drawing, its legend, its tooltip and its table all show. */
export interface ChartModel {
  /** With its buckets in the order in which they are shown. */
  snapshot: ChartSnapshot;
  round: boolean;
  measure: string;
  /** One for each bucket, and then one for Other if that is drawn. */
  labels: BucketLabel[];
  /** Never empty: without `seriesBy`, and in a pie, the buckets are the one series. */
  series: { label: string; values: (Decimal | null)[] }[];
  /** Whether the series are the values of a field, and so need a legend. */
  split: boolean;
  /** Where Other is among the labels and values, if it is drawn. */
  otherIndex?: number;
  /** For each label, in a pie whose slices add up. */
  shares?: string[];
  /** Why a pie cannot be drawn. */
  noPieReason?: string;
  /** The figure of Other, where it is written below the chart and not drawn. */
  footnote?: string;
  /** Says that neighbours on a time axis are not all neighbours in time. */
  axisWarning?: string;
  notes: ChartNote[];
  /** Whether a click on a bucket filters the dashboard. */
  pickable: boolean;
  locale: string;
  format(value: Decimal | null | undefined): string;
  unrounded(value: Decimal | null | undefined): string | undefined;
  formatShort(value: number): string;
}

export function chartModel(
  sent: ChartSnapshot,
  annotations: Annotation[],
  { settings, crossFilter }: Pick<WidgetContext, 'settings' | 'crossFilter'>,
): ChartModel {
  const { locale } = settings;
  const round = sent.chartType === 'Pie' || sent.chartType === 'Donut';
  const snapshot = isOverTime(sent) && !round ? inTimeOrder(sent) : sent;
  const { other, currency } = snapshot;
  const split = snapshot.series.length > 0 && !round;
  const measure = measureName(snapshot.aggregation, snapshot.fieldLabel);
  const format = (value: Decimal | null | undefined) => formatMeasure(value, snapshot, locale);
  const drawsOther = other !== null && (round ? addsUp(snapshot) : hasPlaceForOther(snapshot));
  const values = [...snapshot.buckets.map(({ value }) => value), ...(drawsOther ? [other] : [])];
  const noPieReason = round ? whyNoPie(snapshot) : undefined;
  const hasShares = round && !noPieReason && addsUp(snapshot);
  return {
    snapshot,
    round,
    split,
    measure,
    labels: labelsOf(snapshot, drawsOther, settings),
    series: split
      ? snapshot.series.map(({ key, values }) => ({ label: seriesLabel(key, settings), values }))
      : [{ label: measure, values }],
    otherIndex: drawsOther ? snapshot.buckets.length : undefined,
    shares: hasShares
      ? sharesOf(values, snapshot.total).map((share) => formatShare(share, locale))
      : undefined,
    noPieReason: noPieReason && t(`chart.pieObstacles.${noPieReason}`),
    footnote: other === null || drawsOther ? undefined : t('chart.otherNotDrawn', { value: format(other) }),
    axisWarning: !round && skipsPeriods(snapshot) ? t('chart.skipsPeriods') : undefined,
    notes: round ? [] : chartNotes(snapshot, annotations, settings),
    pickable: crossFilter?.canFilterBy(snapshot.groupBy) ?? false,
    locale,
    format,
    unrounded: (value) => unroundedAmount(value, locale, currency),
    formatShort: (value) => formatCompact(value, locale, currency),
  };
}

/** Other is no point in time or on a line, and is not split into series. */
const hasPlaceForOther = (snapshot: ChartSnapshot) =>
  snapshot.chartType.endsWith('Bar') && !isOverTime(snapshot) && snapshot.series.length === 0;

function labelsOf(snapshot: ChartSnapshot, drawsOther: boolean, settings: RegionalSettings): BucketLabel[] {
  const labels = bucketLabels(snapshot, settings);
  if (snapshot.other === null) return labels;
  const other = t('chart.otherLabel');
  const same = (text: string) => ({ short: text, full: text });
  const distinct = labels.map((label) => (label.full === other ? same(quoted(other)) : label));
  return drawsOther ? [...distinct, same(other)] : distinct;
}

/** A snapshot does not name the type of `seriesBy`. */
const seriesLabel = (key: FieldValue, settings: RegionalSettings) =>
  formatGroupKey(
    key,
    typeof key === 'number' ? 'number' : typeof key === 'boolean' ? 'boolean' : 'text',
    settings,
  );
