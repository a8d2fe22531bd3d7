import { firstTab, isSame, widgetsOn, type Draft, type DraftWidget } from './draft';
import type { LayoutEngine } from './layout-engine';

/** Gives a tab's layout engine by the tab's name. */
export type LayoutEngines = (tab: string) => LayoutEngine;

export const hasTab = ({ tabs }: Pick<Draft, 'tabs'>, name: string) => tabs.some((tab) => tab.name === name);

/** Replaces one tab's widgets. All keep their order, so that a change and its reverse leave the draft as it was. */
export function withWidgetsOn(draft: Draft, tab: string, widgets: DraftWidget[]): Draft {
  const fresh = new Map(widgets.map((widget) => [widget.id, widget]));
  const kept = draft.widgets.flatMap((widget) => fresh.get(widget.id) ?? (widget.tab === tab ? [] : widget));
  return { ...draft, widgets: [...new Set([...kept, ...widgets])] };
}

/** The widget takes the first free place of the other tab. */
export function withWidgetMoved(
  draft: Draft,
  widget: DraftWidget,
  tab: string,
  engines: LayoutEngines,
): Draft {
  const there = widgetsOn(draft, tab);
  const moved = { ...widget, tab, placement: engines(tab).firstFree(there, widget.placement) };
  const arrived = withWidgetsOn(draft, tab, [...there, moved]);
  return withWidgetsOn(arrived, widget.tab, engines(widget.tab).settle(widgetsOn(arrived, widget.tab)));
}

export function withTabAt(draft: Draft, name: string, index: number): Draft {
  const others = draft.tabs.filter((tab) => tab.name !== name);
  return { ...draft, tabs: others.toSpliced(index, 0, ...draft.tabs.filter((tab) => tab.name === name)) };
}

export function withoutTab(draft: Draft, name: string): Draft {
  return { ...withWidgetsOn(draft, name, []), tabs: draft.tabs.filter((tab) => tab.name !== name) };
}

/** The tab on which a change of the draft can be seen, so that Undo and Redo never act out of sight. */
export function tabToShow(before: Draft, after: Draft, shown: string): string {
  const appeared = after.tabs.find(({ name }) => !hasTab(before, name));
  if (appeared) return appeared.name;
  if (!hasTab(after, shown)) {
    const index = before.tabs.findIndex(({ name }) => name === shown);
    return after.tabs[index - 1]?.name ?? firstTab(after);
  }
  const isChanged = (tab: string) => !isSame(widgetsOn(before, tab), widgetsOn(after, tab));
  return [shown, ...after.tabs.map(({ name }) => name)].find(isChanged) ?? shown;
}
