import type { Decimal } from '../../api/exact-json';
import type { Schemas } from '../../api/schemas';
import { formatDayRange, formatInstant, formatInstantRange } from '../../format/dates';
import { formatAmount, formatDuration, formatPercentage } from '../../format/numbers';
import type { RegionalSettings } from '../../format/regional-settings';
import { t } from '../../language/messages';
import { boundsOf, daysOf, daysWithin } from '../../period/period';

export type KpiSnapshot = Schemas['KpiSnapshot'];

export type Comparison = Schemas['KpiPrevious'];

const WITHOUT_YEAR = { month: 'short', day: 'numeric' } as const;

export function formatKpiValue(
  value: Decimal | null,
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
      return formatDuration(Number(value), settings.locale);
    case 'Date':
      return formatInstant(Number(value), settings, { dateStyle: 'medium' });
  }
}

/** The period that is compared with: its days, or its times unless it is whole days. Days of this year have no year. */
export function comparedPeriod(
  { from, to }: Pick<Comparison, 'from' | 'to'>,
  settings: RegionalSettings,
  now = new Date(),
): string | undefined {
  if (!from || !to) return undefined;
  const [start, end] = [Date.parse(from), Date.parse(to)];
  const days = daysWithin({ from, to }, settings.timeZone);
  const midnights = boundsOf(days, settings.timeZone);
  const year = daysOf('today', settings.timeZone, now).first.slice(0, 4);
  const isThisYear = days.first.startsWith(year) && days.last.startsWith(year);
  return start < end && Date.parse(midnights.from) === start && Date.parse(midnights.to) === end
    ? formatDayRange(days.first, days.last, settings.locale, isThisYear ? WITHOUT_YEAR : undefined)
    : formatInstantRange(start, end, settings);
}
