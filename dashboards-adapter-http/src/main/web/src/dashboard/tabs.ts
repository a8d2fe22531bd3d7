import type { DashboardLayout, View, Widget } from '../api/dashboard';

export type TabbedWidget = Widget & { tab?: string | null };

/** A dashboard with the widgets of all its own tabs. A widget without a `tab` is on the first. */
export interface TabbedLayout extends DashboardLayout {
  tabs?: View[];
  widgets: TabbedWidget[];
}

type Tabs = Pick<TabbedLayout, 'tabs' | 'views' | 'entryViewName'>;

/** The dashboard's own tabs, and then its definition's views. The first own tab takes the place of the entry view. */
export function allTabs({ tabs = [], views = [], entryViewName }: Tabs): View[] {
  return tabs.length === 0 ? views : [...tabs, ...views.filter(({ name }) => name !== entryViewName)];
}

/** The tab that a dashboard opens with. */
export const firstTab = ({ tabs, entryViewName }: Tabs) => tabs?.[0]?.name ?? entryViewName ?? undefined;

/** The `viewName` to ask for: none for the first tab, or for one that is gone. */
export function viewNameOf(dashboard: Tabs, chosen: string | undefined): string | undefined {
  return chosen !== firstTab(dashboard) && allTabs(dashboard).some(({ name }) => name === chosen)
    ? chosen
    : undefined;
}

/** Whether it is a view of the definition, whose widgets the dashboard neither stores nor can edit. */
export function isDefinitionView(dashboard: Tabs, chosen: string | undefined): boolean {
  const name = viewNameOf(dashboard, chosen);
  return name !== undefined && !dashboard.tabs?.some((tab) => tab.name === name);
}

export function widgetsOn(dashboard: TabbedLayout, viewName: string | undefined): TabbedWidget[] {
  return dashboard.widgets.filter(({ tab }) => viewNameOf(dashboard, tab ?? undefined) === viewName);
}
