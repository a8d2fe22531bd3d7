import type { Field } from './field';
import type { Change } from './history-api';

export const DASHBOARD_STATUSES = ['Published', 'Draft', 'Archived'] as const;
export type DashboardStatus = (typeof DASHBOARD_STATUSES)[number];

export interface DashboardSummary {
  id: string;
  uid: string;
  number: number;
  slug: string;
  version: number;
  name: string;
  category: string;
  status: DashboardStatus;
  widgetCount: number;
  /** The path of the page whose grid it is. */
  page: string | null;
  canManage: boolean;
  updatedAt: string;
}

/** What it takes to draw a dashboard. */
export interface DashboardLayout {
  layoutColumns: number;
  layoutRowHeight: number;
  timeZone: string | null;
  widgets: Widget[];
  /** Missing behind a public link. */
  views?: View[];
  entryViewName?: string | null;
}

export interface View {
  name: string;
  title: string;
}

export type DashboardState = Pick<DashboardSummary, 'version' | 'status'>;

export interface Dashboard extends DashboardSummary, DashboardLayout {
  defaultPeriod: string | null;
  /** Null unless it is a grid on a page, whose widgets must stay within so many rows. */
  layoutRows: number | null;
  canShare: boolean;
  widgets: StoredWidget[];
  driftStatus: 'NotApplicable' | 'SourceUnregistered' | 'Behind' | 'Ahead' | 'Aligned' | 'Unknown';
  registeredVersion: string | null;
}

export interface Conflict {
  aspect:
    | 'layout'
    | 'defaultPeriod'
    | 'timeZone'
    | 'place'
    | 'size'
    | 'title'
    | 'config'
    | 'permission'
    | 'removedByTenant'
    | 'removedByDefinition'
    | 'noRoom';
  /** Null for the dashboard itself. */
  title: string | null;
}

export interface Resync extends Dashboard {
  changes: Change[];
  conflicts: Conflict[];
}

export interface Placement {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Widget {
  id: string;
  widgetType: string;
  titleLocalizationKey: string;
  placement: Placement;
}

export interface StoredWidget extends Widget {
  position: number;
  /** Null, like `y`, for a widget that flows. */
  x: number | null;
  y: number | null;
  width: number;
  height: number;
  /** Null if the caller may not see the widget. */
  configJson: string | null;
  metricName: string | null;
  queryName: string | null;
  requiredPermission: string | null;
}

export interface FilterableField extends Field {
  operators: string[];
}

export interface CatalogEntry {
  name: string;
  version: string;
  category: string;
  widgetCount: number;
}

export interface Page<T> {
  items: T[];
  totalCount: number;
  page: number;
  pageSize: number;
}
