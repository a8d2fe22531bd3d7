import { formatDay, formatInstant } from '../../format/dates';
import { formatGroupKey } from '../../format/field-values';
import type { RegionalSettings } from '../../format/regional-settings';
import { t } from '../../language/messages';
import type { ChartSnapshot } from './chart-snapshot';

export interface BucketLabel {
  /** For an axis, where the neighbours give the context. */
  short: string;
  full: string;
}

type Buckets = Pick<ChartSnapshot, 'buckets' | 'timeBucket' | 'groupByType'>;

export const STARTS_WITH_DAY = /^\d{4}-\d\d-\d\d/;

export function bucketLabels(
  { buckets, timeBucket, groupByType }: Buckets,
  settings: RegionalSettings,
): BucketLabel[] {
  const { locale } = settings;
  const days = buckets.map(({ key }) => String(key)).filter((label) => STARTS_WITH_DAY.test(label));
  const oneYear = new Set(days.map((day) => day.slice(0, 4))).size <= 1;
  const shortDay = { month: 'short', day: 'numeric', year: oneYear ? undefined : 'numeric' } as const;
  const same = (text: string) => ({ short: text, full: text });

  return buckets.map(({ key }) => {
    const label = String(key);
    if (!timeBucket || !STARTS_WITH_DAY.test(label)) return same(formatGroupKey(key, groupByType, settings));
    switch (timeBucket) {
      case 'Hour':
        return {
          short: formatInstant(label, settings, { ...shortDay, hour: 'numeric' }),
          full: formatInstant(label, settings),
        };
      case 'Day':
        return { short: formatDay(label, locale, shortDay), full: formatDay(label, locale) };
      case 'Week':
        return {
          short: formatDay(label, locale, shortDay),
          full: t('chart.week', { start: formatDay(label, locale) }),
        };
      case 'Month':
        return same(formatDay(label, locale, { month: 'short', year: 'numeric' }));
      case 'Quarter':
        return same(
          t('chart.quarter', { quarter: Math.ceil(Number(label.slice(5, 7)) / 3), year: label.slice(0, 4) }),
        );
      case 'Year':
        return same(label.slice(0, 4));
    }
  });
}
