import { t } from '../../language/messages';
import { skipsPeriods } from './bucket-span';
import type { ChartFigures } from './chart-model';
import { otherOf } from './chart-series';
import { drawsSizes, isAxisChart, isRound, placeOf, type ChartSnapshot } from './chart-snapshot';
import { whyNoSizes } from './parts';

/** Why the figures cannot be drawn as the chart's type, if they cannot. */
export function obstacleOf({ snapshot, main, split }: ChartFigures): string | undefined {
  if (!drawsSizes(snapshot)) return undefined;
  const reason = whyNoSizes([main, ...split].flatMap(({ values }) => values));
  return reason && t(`chart.${isRound(snapshot) ? 'pieObstacles' : 'obstacles'}.${reason}`);
}

export const usesLogScale = (snapshot: ChartSnapshot) =>
  snapshot.logScale && !drawsSizes(snapshot) && snapshot.chartType !== 'Waterfall';

export function chartRemarks(figures: ChartFigures): string[] {
  const { snapshot, series, main, addsUp } = figures;
  const { chartType } = snapshot;
  const showsWhole = chartType !== 'Funnel' && (drawsSizes(snapshot) || chartType === 'Waterfall');
  const stacksParts = isAxisChart(snapshot) && snapshot.stacked && figures.split.length > 1;
  const drawn =
    chartType === 'Heatmap'
      ? figures.split
      : chartType === 'Regions'
        ? [main]
        : chartType === 'Scatter'
          ? series.filter(({ drawn }) => drawn).slice(0, 2)
          : series;
  const lost = usesLogScale(snapshot)
    ? drawn
        .flatMap((one) => (one.drawn ? one.values : []))
        .filter((value) => value != null && Number(value) <= 0)
    : [];
  return [
    hasTimeAxis(snapshot) && skipsPeriods(snapshot) && t('chart.skipsPeriods'),
    showsWhole && !addsUp && t('chart.notParts', { measure: main.measure.label }),
    stacksParts && stackMisleads(figures) && t('chart.stackNotTotal', { measure: main.measure.label }),
    lost.length > 0 && t('chart.notOnLogScale', { count: lost.length }),
  ].filter((remark) => typeof remark === 'string');
}

export function chartFootnotes(figures: ChartFigures): string[] {
  const estimates = figures.snapshot.measures
    .filter(({ approximate }) => approximate)
    .map(({ label }) => label);
  return [
    estimates.length > 0 && t('chart.approximate', { measures: estimates.join(', ') }),
    undrawnOther(figures),
  ].filter((remark) => typeof remark === 'string');
}

/** Buckets that the config sorts by a measure are a ranking. */
function hasTimeAxis(snapshot: ChartSnapshot): boolean {
  const places = snapshot.buckets.map(({ key }) => placeOf(key));
  const ascends = places.every((place, index) => place >= (places[index - 1] ?? place));
  return ascends && !drawsSizes(snapshot) && snapshot.chartType !== 'Scatter';
}

/** A stack of averages or distinct counts is higher than its bucket's own figure. */
function stackMisleads({ main, split, snapshot }: ChartFigures): boolean {
  if (snapshot.aggregation === 'Sum' || snapshot.aggregation === 'Count')
    return main.measure.show === 'Change';
  return main.values.some((value, bucket) => {
    const height = split.reduce((all, { values }) => all + Number(values[bucket] ?? 0), 0);
    return Math.abs(height - Number(value)) > Math.abs(height) * 1e-9;
  });
}

function undrawnOther({ series, otherIndex, snapshot }: ChartFigures): string | undefined {
  const measures = series.filter(({ role, measure }) => role === 'measure' && otherOf(measure) !== null);
  if (otherIndex !== undefined || measures.length === 0) return undefined;
  const figures = measures.map(({ label, measure, format }) =>
    snapshot.measures.length === 1 ? format(measure.other) : `${label} ${format(measure.other)}`,
  );
  return t('chart.otherNotDrawn', { value: figures.join(' · ') });
}
