import { formatDayRange, formatInstant, zoneName } from '../format/dates';
import { zoneReplacedBy, type RegionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import { daysOf, daysWithin, type DayRange, type Period } from '../period/period';
import type { DashboardRender } from './dashboard-render';

/** What the figures cover and how old they are. The render's period wins, since a public link may impose one. */
export function dashboardCaption(
  wanted: Period,
  render: DashboardRender | undefined,
  settings: RegionalSettings,
): string {
  const days = coveredDays(wanted, render, settings.timeZone);
  const zone = zoneName(settings.timeZone);
  const replaced = zoneReplacedBy(settings.timeZone);
  const parts = [
    days ? formatDayRange(days.first, days.last, settings.locale) : t('period.choices.all'),
    days && render?.request.compare && t(`kpi.versusKinds.${render.request.compare}`),
    replaced ? t('dashboard.substituteZone', { zone, replaced: zoneName(replaced) }) : zone,
    render && t('updated', { when: formatInstant(render.renderedAt, settings, { timeStyle: 'short' }) }),
    render && !render.annotations && t('annotations.notLoaded'),
  ];
  return parts.filter(Boolean).join(' · ');
}

function coveredDays(
  wanted: Period,
  render: DashboardRender | undefined,
  timeZone: string,
): DayRange | undefined {
  if (render) return render.period ? daysWithin(render.period, timeZone) : undefined;
  return wanted === 'all' ? undefined : daysOf(wanted, timeZone);
}
