import { figureRef, groupLabel, isSequential, type FigureChoices, type FigureRows } from '../figures/figure';
import type { WidgetContext } from '../widget-element';
import { canPick, chartFilters, type ChartTarget } from './chart-filters';
import type { ChartModel } from './chart-model';
import type { ChartSeries } from './chart-series';

/** The figures at a target whose rows can be shown. Other has no key to ask for them by. */
export function rowsAt(model: ChartModel, { bucket, series, measure }: ChartTarget): FigureRows[] {
  const { snapshot, labels, split, main } = model;
  if (!model.showsRows || bucket === undefined) return [];
  if (snapshot.chartType === 'Funnel' && !snapshot.bucketHeader) return stepRows(model, bucket);
  const key = snapshot.buckets[bucket]?.key;
  const part = series === undefined ? undefined : snapshot.series[series];
  if (key === undefined || (series !== undefined && part?.isOther !== false)) return [];
  const keys = [...(snapshot.bucketHeader ? [key] : []), ...(snapshot.seriesHeader ? [part?.key] : [])];
  const bucketWords = snapshot.bucketHeader ? [labels[bucket]?.full ?? ''] : [];
  const group = part ? [...bucketWords, split[series ?? -1]?.label ?? part.label] : bucketWords;
  const rowsOf = (one: ChartSeries): FigureRows => ({
    ref: figureRef(keys, one.measure.name),
    group,
    measureLabel: one.measure.label,
    value: one.textAt(bucket),
  });
  // A box's five figures are of the same rows.
  if (snapshot.chartType === 'BoxPlot') {
    const measureLabel = snapshot.fieldLabel ?? main.label;
    return [{ ref: figureRef(keys, undefined), group, measureLabel }];
  }
  const candidates = part
    ? split.filter(({ splitIndex }) => splitIndex === series)
    : model.series.filter(
        (one) => one.role === 'measure' && (measure ?? one.measure.name) === one.measure.name,
      );
  return candidates.filter((one) => !isSequential(one.measure) && one.values[bucket] != null).map(rowsOf);
}

/** A funnel without buckets has a measure for each step. */
function stepRows({ snapshot, main }: ChartModel, step: number): FigureRows[] {
  const measure = snapshot.measures[step];
  if (!measure) return [];
  return [
    { ref: figureRef([], measure.name), group: [], measureLabel: measure.label, value: main.textAt(step) },
  ];
}

export function chartChoices(
  model: ChartModel,
  target: ChartTarget,
  { crossFilter, settings }: WidgetContext,
): FigureChoices {
  const filter = () => crossFilter?.filterBy(chartFilters(model, target, settings.timeZone));
  const words = [model.labels[target.bucket ?? -1]?.full, model.split[target.series ?? -1]?.label];
  return {
    label: groupLabel(words.filter((word) => word !== undefined)),
    filter: canPick(model, target) ? filter : undefined,
    rows: rowsAt(model, target),
  };
}
