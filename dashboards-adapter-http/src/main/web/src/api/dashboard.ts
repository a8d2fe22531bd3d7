import type { Field } from './field';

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
  updatedAt: string;
}

/** What it takes to draw a dashboard. */
export interface DashboardLayout {
  layoutColumns: number;
  layoutRowHeight: number;
  timeZone: string | null;
  widgets: Widget[];
}

export interface Dashboard extends DashboardSummary, DashboardLayout {
  defaultPeriod: string | null;
  canManage: boolean;
  canShare: boolean;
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
