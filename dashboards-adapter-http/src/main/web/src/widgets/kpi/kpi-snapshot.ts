import { formatInstant } from '../../format/dates';
import { formatAmount, formatDuration, formatPercentage } from '../../format/numbers';
import type { RegionalSettings } from '../../format/regional-settings';
import { t } from '../../language/messages';

export interface KpiSnapshot {
  value: number | null;
  valueKind: 'Count' | 'Number' | 'Currency' | 'Percentage' | 'Duration' | 'Date';
  currency: string | null;
  noData: boolean;
  previous: Comparison | null;
}

export interface Comparison {
  value: number | null;
  deltaRatio: number | null;
  trend: 'up' | 'down' | 'flat' | null;
  isFavorable: boolean | null;
}

export function formatKpiValue(
  value: number | null,
  { valueKind, currency }: Pick<KpiSnapshot, 'valueKind' | 'currency'>,
  settings: RegionalSettings,
): string {
  if (value === null) return t('noValue');
  switch (valueKind) {
    case 'Count':
    case 'Number':
      return formatAmount(value, settings.locale);
    case 'Currency':
      return formatAmount(value, settings.locale, currency);
    case 'Percentage':
      return formatPercentage(value, settings.locale);
    case 'Duration':
      return formatDuration(value, settings.locale);
    case 'Date':
      return formatInstant(value, settings, { dateStyle: 'medium' });
  }
}
