import type { Schemas } from './schemas';

export const DASHBOARD_STATUSES = ['Published', 'Draft', 'Archived'] as const satisfies DashboardStatus[];
export type DashboardStatus = Schemas['Status'];

export type DashboardSummary = Schemas['Summary'];

/** What it takes to draw a dashboard. A public link has no views. */
export interface DashboardLayout
  extends
    Pick<Dashboard, 'layoutColumns' | 'layoutRowHeight' | 'timeZone'>,
    Partial<Pick<Dashboard, 'views' | 'entryViewName'>> {
  widgets: Widget[];
}

export type View = Schemas['View'];

export type Tab = Dashboard['tabs'][number];

export type DashboardState = Pick<Schemas['DashboardEvent'], 'version' | 'status'>;

export type Dashboard = Schemas['Detail'];

export type Conflict = Schemas['Conflict'];

export type Resync = Schemas['Resync'];

export type Placement = Schemas['Area'];

export type Widget = Pick<StoredWidget, 'id' | 'widgetType' | 'titleLocalizationKey' | 'placement'>;

export type StoredWidget = Schemas['Widget'];

export type FilterableField = Schemas['Field'];

export type CatalogEntry = Schemas['Definition'];

export type DashboardList = Schemas['SummaryPage'];
