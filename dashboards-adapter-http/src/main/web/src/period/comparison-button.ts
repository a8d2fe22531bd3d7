import { CalendarSync } from 'lucide';
import { t } from '../language/messages';
import { menuButton } from '../ui/menu-button';
import { COMPARISONS, type ComparisonKind } from './comparison';

export function comparisonButton(
  chosen: ComparisonKind | undefined,
  choose: (kind?: ComparisonKind) => void,
) {
  const items = [undefined, ...COMPARISONS].map((kind) => ({
    label: t(kind ? `compare.kinds.${kind}` : 'compare.none'),
    checked: kind === chosen,
    choose: () => choose(kind),
  }));
  return menuButton(t('compare.label'), CalendarSync, items, `button square ${chosen ? 'on' : ''}`);
}
