import type { Dashboard } from '../../api/dashboard';
import type { StoredDraft } from '../draft-storage';
import { draftOf, firstTab } from './draft';

/**
 * A stored draft in today's shape. One from a page that knew nothing of tabs holds only the first tab's widgets, so the
 * other tabs come from the current dashboard: now if it is still at that version, and else by the rebase on saving.
 */
export function resumed(stored: StoredDraft, current: Dashboard): StoredDraft {
  if (Object.hasOwn(stored.draft, 'tabs')) return stored;
  const base =
    stored.base.version === current.version
      ? current
      : {
          ...stored.base,
          tabs: [],
          widgets: stored.base.widgets.map((widget) => ({ ...widget, tab: null })),
        };
  const original = draftOf(base);
  const tab = firstTab(original);
  const widgets = [
    ...stored.draft.widgets.map((widget) => ({ ...widget, tab })),
    ...original.widgets.filter((widget) => widget.tab !== tab),
  ];
  return { base, draft: { ...stored.draft, tabs: original.tabs, widgets } };
}
