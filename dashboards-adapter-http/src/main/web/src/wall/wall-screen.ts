import type { Field } from '../api/field';
import { renderDashboard, type DashboardRender } from '../dashboard/dashboard-render';
import { renderRequest, selectionFromSearch } from '../dashboard/selection';
import { allTabs, firstTab, isDefinitionView } from '../dashboard/tabs';
import { regionalSettings, withZoneFallback, type RegionalSettings } from '../format/regional-settings';
import { Steering } from '../widgets/control/steering';
import type { WallDashboard } from './wall-dashboard';
import { withoutControls } from './wall-layout';

/** One tab of one dashboard, ready to be drawn. */
export interface WallScreen {
  dashboard: WallDashboard;
  tabTitle?: string;
  rendered: DashboardRender;
  fields: Field[];
  settings: RegionalSettings;
}

/** Renders a tab under the selection in the address. A relative period is resolved anew, so it moves with the clock. */
export async function renderScreen(
  dashboard: WallDashboard,
  viewName: string | undefined,
  search: string,
  signal: AbortSignal,
): Promise<WallScreen> {
  const { layout, source, viewer, defaultPeriod, periodFixed } = dashboard;
  const { period, compare } = selectionFromSearch(periodFixed ? '' : search, defaultPeriod);
  const selection = { ...selectionFromSearch(search, defaultPeriod), period, compare };
  const steering = new Steering({
    selection: () => selection,
    select: () => undefined,
    onlyOffered: () => !viewer,
  });
  steering.reset(layout.widgets);
  return withZoneFallback(
    () => regionalSettings(layout.timeZone),
    async (settings) => {
      const request = () => ({
        ...renderRequest(selection, settings),
        filters: steering.filters,
        timeBucket: steering.timeBucket,
        viewName,
      });
      const [rendered, fields] = await Promise.all([
        renderDashboard({ source, dashboard: layout, steering, request }, { signal }),
        source.fields(settings.locale, isDefinitionView(layout, viewName) ? viewName : undefined),
      ]);
      const tabs = allTabs({ ...layout, ...rendered });
      return {
        dashboard,
        tabTitle:
          tabs.length > 1
            ? tabs.find(({ name }) => name === (viewName ?? firstTab(layout)))?.title
            : undefined,
        rendered: { ...rendered, widgets: withoutControls(rendered.widgets) },
        fields: [...fields, ...steering.fields],
        settings,
      };
    },
  );
}
