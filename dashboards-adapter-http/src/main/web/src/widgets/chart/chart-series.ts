import { formatMeasure, unroundedMeasure } from '../../format/measure-values';
import { formatExact } from '../../format/numbers';
import type { RegionalSettings } from '../../format/regional-settings';
import { t } from '../../language/messages';
import { isSequential } from '../figures/figure';
import { GRAY, type ChartColor, type ChartPalette } from './chart-colors';
import {
  firstMeasure,
  isAxisChart,
  type ChartMeasure,
  type ChartSnapshot,
  type Value,
} from './chart-snapshot';
import { sum } from './parts';

/** A row of values, one for each label: a measure, its earlier values, or its part for one key of `seriesBy`. */
export interface ChartSeries {
  label: string;
  role: 'measure' | 'previous' | 'split';
  measure: ChartMeasure;
  values: Value[];
  color: ChartColor;
  shape: 'Bar' | 'Line' | 'Area';
  /** Its place in the snapshot's `series`. */
  splitIndex?: number;
  isOther?: boolean;
  /** A measure that is split is listed in the tooltip and the table, but only its parts are drawn. */
  drawn: boolean;
  format(value: Value): string;
  /** For a label on the drawing. */
  formatShort(value: Value): string;
  textAt(bucket: number): string;
  /** With the digits that `textAt` leaves out, if there are any. */
  unroundedAt(bucket: number): string | undefined;
}

interface Inputs {
  snapshot: ChartSnapshot;
  /** The names of the snapshot's series; none if the chart does not split. */
  splitLabels: string[];
  drawsOther: boolean;
  palette: ChartPalette;
  settings: RegionalSettings;
}

export const otherOf = (measure: ChartMeasure) => (isSequential(measure) ? null : measure.other);

/** The parts of the first measure, and then each measure, followed by its earlier values. */
export function chartSeries({ snapshot, splitLabels, drawsOther, palette, settings }: Inputs): ChartSeries[] {
  const { chartType, comparison } = snapshot;
  const first = firstMeasure(snapshot);
  const usualShape = chartType === 'Line' || chartType === 'Area' ? chartType : 'Bar';
  const seriesOf = (measure: ChartMeasure, values: Value[]) => ({
    measure,
    values,
    shape: measure.chartType ?? usualShape,
    drawn: true,
    ...formats(measure, values, isStored(snapshot, measure), settings),
  });

  const split = snapshot.series.slice(0, splitLabels.length);
  // A heatmap's colours stand for values, and a treemap's for buckets.
  const byColor = isAxisChart(snapshot) || chartType === 'Sankey';
  const colors = palette.forKeys(
    snapshot.seriesBy ?? '',
    split
      .filter(({ isOther }) => byColor && !isOther)
      .map(({ label, values }, index) => ({ names: [label, splitLabels[index] ?? ''], size: sum(values) })),
  );
  const parts = split.map(({ values, isOther }, index): ChartSeries => ({
    ...seriesOf(first, values),
    role: 'split',
    label: splitLabels[index] ?? '',
    color: colors[index] ?? GRAY,
    splitIndex: index,
    isOther,
  }));

  const measures = snapshot.measures.flatMap((measure): ChartSeries[] => {
    const isSplit = measure === first && parts.length > 0;
    const name = measureLabel(snapshot, measure);
    const label = isSplit ? t('chart.overall', { measure: name }) : name;
    const color =
      isSplit && isAxisChart(snapshot)
        ? { base: '--dash-text' }
        : palette.forMeasure([measure.name, measure.label]);
    const values = drawsOther ? [...measure.values, otherOf(measure)] : measure.values;
    const current: ChartSeries = {
      ...seriesOf(measure, values),
      role: 'measure',
      label,
      color,
      drawn: !isSplit,
    };
    if (!measure.previous || !comparison) return [current];
    const previous: ChartSeries = {
      ...seriesOf(measure, measure.previous),
      role: 'previous',
      label: t(`chart.previous.${comparison.kind}`, { measure: label }),
      color,
      shape: current.shape === 'Bar' && !isSplit ? 'Bar' : 'Line',
      drawn: isAxisChart(snapshot),
    };
    return [current, previous];
  });
  return [...parts, ...measures];
}

const QUARTILES = ['Min', 'Q1', 'Median', 'Q3', 'Max'] as const;

function measureLabel({ chartType }: ChartSnapshot, { name, label }: ChartMeasure): string {
  const quartile = chartType === 'BoxPlot' && QUARTILES.find((one) => one === name);
  return quartile ? t(`chart.quartiles.${quartile}`) : label;
}

/** A minimum or maximum is one row's value, so it is written as a table would write it. */
function isStored(snapshot: ChartSnapshot, measure: ChartMeasure): boolean {
  return (
    measure === firstMeasure(snapshot) &&
    (snapshot.aggregation === 'Min' || snapshot.aggregation === 'Max') &&
    measure.valueKind === 'Number' &&
    measure.show === 'Value' &&
    Object.values(measure.format).every((choice) => choice === null)
  );
}

function formats(measure: ChartMeasure, values: Value[], stored: boolean, settings: RegionalSettings) {
  const format = (value: Value) =>
    stored ? formatExact(value, settings.locale) : formatMeasure(value, measure, settings);
  return {
    format,
    formatShort: (value: Value) =>
      formatMeasure(value, measure, settings, { compact: measure.format.compact ?? true }),
    textAt: (bucket: number) => format(values[bucket]),
    unroundedAt: (bucket: number) =>
      stored ? undefined : unroundedMeasure(values[bucket], measure, settings),
  };
}

/** For a funnel without buckets: one series whose steps are the measures, each in its own format. */
export function measuresAsSteps(series: ChartSeries[]): ChartSeries {
  return {
    ...(series[0] as ChartSeries),
    label: t('chart.value'),
    values: series.map(({ values }) => values[0]),
    textAt: (step) => series[step]?.textAt(0) ?? '',
    unroundedAt: (step) => series[step]?.unroundedAt(0),
  };
}
