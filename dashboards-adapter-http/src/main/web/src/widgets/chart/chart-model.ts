import type { Annotation } from '../../api/annotations-api';
import { keyLabel, type KeyLabel } from '../../format/key-labels';
import { formatShare } from '../../format/numbers';
import type { RegionalSettings } from '../../format/regional-settings';
import { t } from '../../language/messages';
import type { WidgetContext } from '../widget-element';
import { ChartPalette, GRAY } from './chart-colors';
import { isFilterable } from './chart-filters';
import { chartLabels, plainLabel, type BucketLabel } from './chart-labels';
import { chartNotes, type ChartNote } from './chart-notes';
import { chartFootnotes, chartRemarks, obstacleOf } from './chart-remarks';
import { chartSeries, measuresAsSteps, otherOf, type ChartSeries } from './chart-series';
import {
  drawsCells,
  firstMeasure,
  hasOrderedKeys,
  inDrawnOrder,
  isAxisChart,
  isRound,
  type ChartSnapshot,
  type Heading,
} from './chart-snapshot';
import { addsUp, ratio, sharesOf } from './parts';

/** A snapshot in the viewer's words: what the drawing, its legend, its tooltip and its table all show. */
export interface ChartModel {
  /** With its buckets in the order in which they are drawn. */
  snapshot: ChartSnapshot;
  settings: RegionalSettings;
  /** One for each bucket, and then one for Other if that is drawn. */
  labels: BucketLabel[];
  /** The bucket that each is compared with. */
  earlierLabels: (string | undefined)[];
  series: ChartSeries[];
  /** The first measure, over all series. */
  main: ChartSeries;
  /** The parts of the first measure, one for each key of `seriesBy`. */
  split: ChartSeries[];
  /** Where Other is among the labels and values, if it is drawn. */
  otherIndex?: number;
  /** Whether the first measure's values are parts of its total. */
  addsUp: boolean;
  /** For each label: a slice's share of the total, or a step's share of the one before. */
  shares?: { label: string; texts: (string | undefined)[] };
  /** Why the figures cannot be drawn as this type. */
  obstacle?: string;
  /** What a reader must know to read the drawing rightly. */
  remarks: string[];
  /** What holds for the table too. */
  footnotes: string[];
  notes: ChartNote[];
  /** Whether a click on a bucket filters the dashboard, and whether one on a series does. */
  pickable: { buckets: boolean; series: boolean };
  /** Whether the viewer may see the rows behind its figures. */
  showsRows: boolean;
}

export function chartModel(
  sent: ChartSnapshot,
  annotations: Annotation[],
  { settings, crossFilter, showRows }: Pick<WidgetContext, 'settings' | 'crossFilter' | 'showRows'>,
): ChartModel {
  const snapshot = inDrawnOrder(sent);
  const { chartType, buckets, bucketHeader, seriesHeader, comparison } = snapshot;
  const additive = addsUp(snapshot);
  const splitLabels = splitLabelsOf(snapshot, settings);
  const hasOther = snapshot.measures.some((measure) => otherOf(measure) !== null);
  const drawsOther = hasOther && hasPlaceForOther(snapshot, additive);
  const keys = buckets.map(({ key }) => key);
  const keyLabels = bucketHeader
    ? chartLabels(keys, bucketHeader, hasOther, settings)
    : keys.map(() => plainLabel(snapshot.fieldLabel ?? firstMeasure(snapshot).label));

  const palette = new ChartPalette(snapshot.colors, [
    ...[...buckets, ...snapshot.series].map(({ label }) => label),
    ...snapshot.measures.flatMap(({ name, label }) => [name, label]),
    ...keyLabels.map(({ full }) => full),
    ...splitLabels,
  ]);
  let labels = colored(snapshot, keyLabels, palette);
  if (drawsOther) labels.push({ ...plainLabel(t('chart.otherLabel')), color: GRAY });
  let series = chartSeries({ snapshot, splitLabels, drawsOther, palette, settings });
  if (chartType === 'Funnel' && !bucketHeader) {
    labels = series.map(({ label, measure }) => ({
      ...plainLabel(label),
      color: palette.chosenFor([measure.name, label]),
    }));
    series = [measuresAsSteps(series)];
  }

  const canFilterBy = (field: string | null, heading: Heading | null) =>
    field !== null && isFilterable(heading) && (crossFilter?.canFilterBy(field) ?? false);
  const figures = {
    snapshot,
    settings,
    labels,
    series,
    main: series[splitLabels.length] as ChartSeries,
    split: series.slice(0, splitLabels.length),
    otherIndex: drawsOther ? buckets.length : undefined,
    addsUp: additive,
  };
  const obstacle = obstacleOf(figures);
  return {
    ...figures,
    earlierLabels: (comparison?.keys ?? []).map((key) =>
      key === null || !bucketHeader ? undefined : keyLabel(key, bucketHeader, settings),
    ),
    shares: obstacle ? undefined : sharesIn(figures),
    obstacle,
    remarks: chartRemarks(figures),
    footnotes: chartFootnotes(figures),
    notes: isAxisChart(snapshot) ? chartNotes(snapshot, annotations, settings) : [],
    showsRows: showRows !== undefined,
    pickable: {
      buckets: canFilterBy(snapshot.groupBy, bucketHeader),
      series: canFilterBy(snapshot.seriesBy, seriesHeader),
    },
  };
}

export type ChartFigures = Pick<
  ChartModel,
  'snapshot' | 'settings' | 'series' | 'main' | 'split' | 'otherIndex' | 'addsUp'
>;

/** Why there is nothing to draw, if there is not. */
export function emptinessOf(snapshot: ChartSnapshot): 'noRows' | 'noRowsOrZeros' | undefined {
  const values = snapshot.measures.flatMap(({ values, previous, other }) => [
    ...values,
    ...(previous ?? []),
    other,
  ]);
  if (values.every((value) => value === null)) return 'noRows';
  // The server fills a period with zeros, and a sum over no rows is zero.
  const isFilled = snapshot.timeBucket !== null || snapshot.groupBy === null;
  const anyValue = values.some(Number) || snapshot.series.some((series) => series.values.some(Number));
  return isFilled && !anyValue ? 'noRowsOrZeros' : undefined;
}

function splitLabelsOf(snapshot: ChartSnapshot, settings: RegionalSettings): string[] {
  const { series, seriesHeader } = snapshot;
  if (!seriesHeader || !(isAxisChart(snapshot) || drawsCells(snapshot))) return [];
  const keys = series.map(({ key }) => key);
  const hasOther = series.some(({ isOther }) => isOther);
  return chartLabels(keys, seriesHeader, hasOther, settings).map(({ full }, index) =>
    series[index]?.isOther ? t('chart.otherLabel') : full,
  );
}

/** Other is no point in time or on a line, is not split into series, and is a part only of what adds up. */
function hasPlaceForOther(snapshot: ChartSnapshot, additive: boolean): boolean {
  const { chartType, series, measures } = snapshot;
  if (isRound(snapshot) || chartType === 'Waterfall' || chartType === 'Treemap') return additive;
  if (!chartType.endsWith('Bar') || hasOrderedKeys(snapshot) || series.length > 0) return false;
  return measures.some((measure) => (measure.chartType ?? 'Bar') === 'Bar');
}

/** Where buckets are told apart by colour, each has its label's. Elsewhere only the config gives one a colour. */
function colored(snapshot: ChartSnapshot, labels: KeyLabel[], palette: ChartPalette): BucketLabel[] {
  const { chartType, buckets, groupBy } = snapshot;
  const keys = buckets.map(({ label, value }, index) => ({
    names: [label, labels[index]?.full ?? ''],
    size: value,
  }));
  const colors =
    isRound(snapshot) || chartType === 'Treemap' || chartType === 'Sankey'
      ? palette.forKeys(groupBy ?? '', keys)
      : keys.map(({ names }) => palette.chosenFor(names));
  return labels.map((label, index) => ({ ...label, color: colors[index] }));
}

function sharesIn({ snapshot, main, addsUp: additive, settings }: ChartFigures): ChartModel['shares'] {
  const { values, measure } = main;
  const text = (share: number | null) => (share === null ? undefined : formatShare(share, settings.locale));
  if (snapshot.chartType === 'Funnel') {
    const texts = values.map((value, step) => text(ratio(value, values[step - 1])));
    return { label: t('chart.shareOfStep'), texts };
  }
  const isWhole = isRound(snapshot) || snapshot.chartType === 'Treemap';
  // A measure that shows a share is not divided again.
  if (!isWhole || !additive || measure.show !== 'Value') return undefined;
  return { label: t('chart.share'), texts: sharesOf(values, measure.total).map(text) };
}
