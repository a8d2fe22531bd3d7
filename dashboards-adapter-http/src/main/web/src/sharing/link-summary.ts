import type { Dashboard } from '../api/dashboard';
import type { Field } from '../api/field';
import type { ShareSettings } from '../api/shares-api';
import { describeFilter } from '../filters/filter';
import type { RegionalSettings } from '../format/regional-settings';
import { interfaceLanguage, t } from '../language/messages';
import { describePeriod } from '../period/period-words';

export const inWords = (items: string[]) => new Intl.ListFormat(interfaceLanguage()).format(items);

/** Which rows a link with these settings shows, in sentences. */
export function linkSummary(
  { lockedFilters, timeSelectionEnabled }: Pick<ShareSettings, 'lockedFilters' | 'timeSelectionEnabled'>,
  { defaultPeriod }: Pick<Dashboard, 'defaultPeriod'>,
  fields: Field[],
  settings: RegionalSettings,
): string {
  const locks = Object.entries(lockedFilters ?? {}).map(([key, value]) =>
    describeFilter(key, value, fields, settings),
  );
  const period = describePeriod(defaultPeriod ?? 'all', settings.locale);
  return [
    locks.length > 0
      ? t('sharing.summary.someRows', { filters: inWords(locks) })
      : t('sharing.summary.allRows'),
    timeSelectionEnabled ? t('sharing.summary.anyPeriod') : t('sharing.summary.fixedPeriod', { period }),
  ].join(' ');
}
