import type { Field } from './field';

export const DASHBOARD_STATUSES = ['Published', 'Draft', 'Archived'] as const;
export type DashboardStatus = (typeof DASHBOARD_STATUSES)[number];

export interface DashboardSummary {
  id: string;
  uid: string;
  slug: string;
  version: number;
  name: string;
  category: string;
  status: DashboardStatus;
  widgetCount: number;
  updatedAt: string;
}

export interface Dashboard extends DashboardSummary {
  layoutColumns: number;
  layoutRowHeight: number;
  defaultPeriod: string | null;
  timeZone: string | null;
  widgets: Widget[];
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
