import { isDefinitionView, type TabbedLayout } from '../dashboard/tabs';
import { t } from '../language/messages';

/** The `viewName` of each tab that a public link shows. */
export const sharedViews = ({ tabs = [] }: TabbedLayout) => [
  undefined,
  ...tabs.slice(1).map(({ name }) => name),
];

/** Which tabs a link shows, in sentences; empty if there is no doubt. */
export function tabsSummary(dashboard: TabbedLayout, chosen: string | undefined): string {
  const isLeftOut = isDefinitionView(dashboard, chosen);
  if (sharedViews(dashboard).length === 1) return isLeftOut ? t('sharing.summary.entryView') : '';
  return [t('sharing.summary.allTabs'), ...(isLeftOut ? [t('sharing.summary.ownTabs')] : [])].join(' ');
}
