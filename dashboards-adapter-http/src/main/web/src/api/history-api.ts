import type { DashboardSummary } from './dashboard';
import type { Schemas } from './schemas';
import { call, queryOf, send } from './transport';

export type Version = Schemas['Version'];

export type WidgetChangeKind = Exclude<
  ChangeKind,
  'renamed' | 'layout' | 'defaultPeriod' | 'timeZone' | 'settings'
>;
export type ChangeKind = Change['kind'];

export type Change = Schemas['Change'];

const pathOf = ({ uid }: DashboardSummary) => `api/dashboards/uid/${encodeURIComponent(uid)}`;

/** Newest first, from the version `start` or else the current one. */
export function listVersions(dashboard: DashboardSummary, limit: number, start?: number): Promise<Version[]> {
  return call('GET', `${pathOf(dashboard)}/versions${queryOf({ limit, start })}`);
}

export function listChanges(
  { number }: DashboardSummary,
  older: number,
  newer: number,
  locale?: string,
): Promise<Change[]> {
  return call('POST', `api/dashboards/calculate-diff${queryOf({ locale })}`, {
    base: { dashboardId: number, version: older },
    new: { dashboardId: number, version: newer },
    diffType: 'delta',
  } satisfies Schemas['DiffRequest']);
}

export async function restoreVersion(dashboard: DashboardSummary, version: number): Promise<void> {
  await send('POST', `${pathOf(dashboard)}/restore`, { version } satisfies Schemas['RestoreRequest']);
}
