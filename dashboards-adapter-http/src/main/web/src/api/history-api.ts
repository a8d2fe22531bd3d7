import type { DashboardSummary } from './dashboard';
import { call, queryOf, send } from './transport';

export interface Version {
  version: number;
  created: string;
  createdBy: string;
  message: string | null;
}

export type WidgetChangeKind = 'added' | 'removed' | 'moved' | 'resized' | 'retitled' | 'reconfigured';
export type ChangeKind = WidgetChangeKind | 'renamed' | 'layout' | 'defaultPeriod' | 'timeZone' | 'settings';

export interface Change {
  kind: ChangeKind;
  /** Null for a change to the dashboard itself. */
  widgetId: string | null;
  title: string | null;
  before: string | null;
  after: string | null;
}

const pathOf = ({ uid }: DashboardSummary) => `api/dashboards/uid/${encodeURIComponent(uid)}`;

/** Newest first, from the version `start` or else the current one. */
export function listVersions(dashboard: DashboardSummary, limit: number, start?: number): Promise<Version[]> {
  return call('GET', `${pathOf(dashboard)}/versions${queryOf({ limit, start })}`);
}

export function listChanges({ number }: DashboardSummary, older: number, newer: number): Promise<Change[]> {
  return call('POST', 'api/dashboards/calculate-diff', {
    base: { dashboardId: number, version: older },
    new: { dashboardId: number, version: newer },
    diffType: 'delta',
  });
}

export async function restoreVersion(dashboard: DashboardSummary, version: number): Promise<void> {
  await send('POST', `${pathOf(dashboard)}/restore`, { version });
}
