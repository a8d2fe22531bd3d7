import { t } from '../../language/messages';
import type { ChartModel } from './chart-model';

const MAX_DESCRIBED_ITEMS = 12;

/** The drawing in words, for a screen reader. The table has the rest. */
export function chartDescription({ snapshot, series, labels, notes }: ChartModel): string {
  const measures = series.filter(({ role }) => role === 'measure');
  const type = t(`chart.types.${snapshot.chartType}`);
  const measure = snapshot.measures.map(({ label }) => label).join(', ');
  const summary =
    snapshot.groupByLabel === null
      ? t('chart.summaryWithoutGroups', { type, measure })
      : t('chart.summary', { type, measure, groups: snapshot.groupByLabel });
  const figures = spoken(
    labels,
    ({ full }, bucket) => `${full}: ${measures.map(({ textAt }) => textAt(bucket)).join(', ')}`,
  );
  if (notes.length === 0) return `${summary} ${figures}`;
  return `${summary} ${figures}. ${t('annotations.title')}: ${spoken(notes, ({ when, text }) => `${when}: ${text}`)}`;
}

function spoken<T>(items: T[], inWords: (item: T, index: number) => string): string {
  const first = items.slice(0, MAX_DESCRIBED_ITEMS).map(inWords);
  if (items.length > first.length) first.push(t('more', { count: String(items.length - first.length) }));
  return first.join('; ');
}
