import { Minus, Move, Plus, Scaling, Settings2, TextCursorInput, type IconNode } from 'lucide';
import type { DashboardLayout, Placement, Widget } from '../api/dashboard';
import type { Change, ChangeKind } from '../api/history-api';
import type { GridHighlights, Highlight } from '../dashboard/grid-highlights';
import { firstTab, viewNameOf, widgetsOn, type TabbedLayout } from '../dashboard/tabs';
import { t } from '../language/messages';

const SHAPES: Partial<Record<ChangeKind, IconNode>> = {
  added: Plus,
  removed: Minus,
  moved: Move,
  resized: Scaling,
  retitled: TextCursorInput,
  renamed: TextCursorInput,
};

export function highlightOf(kind: ChangeKind): Highlight {
  const tone = kind === 'added' ? 'good' : kind === 'removed' ? 'bad' : 'warning';
  return { label: t(`history.kinds.${kind}`), shape: SHAPES[kind] ?? Settings2, tone };
}

/** The {@link changeHighlights} of one tab of the newer version. The widgets of a removed tab show on the first. */
export function tabHighlights(
  changes: Change[],
  older: TabbedLayout,
  newer: TabbedLayout,
  viewName: string | undefined,
): GridHighlights {
  const own = { ...newer, views: [] };
  const widgets = widgetsOn(own, viewName);
  const removed = older.widgets.filter(
    ({ id, tab }) =>
      !newer.widgets.some((kept) => kept.id === id) && viewNameOf(own, tab ?? firstTab(older)) === viewName,
  );
  const ids = new Set<string | null>([...widgets, ...removed].map(({ id }) => id));
  return changeHighlights(
    changes.filter(({ widgetId }) => ids.has(widgetId)),
    older,
    { ...newer, widgets },
  );
}

/** How the changes since an older version show on the grid of a newer one. */
export function changeHighlights(
  changes: Change[],
  older: DashboardLayout,
  newer: DashboardLayout,
): GridHighlights {
  const byWidget = new Map<string, Highlight[]>();
  const removed: Widget[] = [];
  for (const { kind, widgetId, title } of changes) {
    if (widgetId === null) continue;
    byWidget.set(widgetId, [...(byWidget.get(widgetId) ?? []), highlightOf(kind)]);
    const widget = kind === 'removed' && older.widgets.find(({ id }) => id === widgetId);
    if (widget) removed.push({ ...widget, titleLocalizationKey: title ?? widget.titleLocalizationKey });
  }
  return { byWidget, absent: placedAround(newer, removed) };
}

/** A removed widget keeps its place if that is still free. The others line up below the grid, hiding nothing. */
function placedAround({ widgets, layoutColumns }: DashboardLayout, removed: Widget[]): Widget[] {
  const keepsPlace = ({ placement }: Widget) =>
    placement.x + placement.width <= layoutColumns &&
    !widgets.some((other) => overlap(placement, other.placement));
  const placed = removed.filter(keepsPlace);
  const bottom = () =>
    Math.max(0, ...[...widgets, ...placed].map(({ placement }) => placement.y + placement.height));
  let corner = { x: 0, y: bottom() };
  for (const widget of removed.filter((each) => !keepsPlace(each))) {
    const width = Math.min(widget.placement.width, layoutColumns);
    if (corner.x + width > layoutColumns) corner = { x: 0, y: bottom() };
    placed.push({ ...widget, placement: { ...corner, width, height: widget.placement.height } });
    corner.x += width;
  }
  return placed;
}

const overlap = (a: Placement, b: Placement) =>
  a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
