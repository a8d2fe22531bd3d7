import type { Dashboard } from '../../api/dashboard';
import type { Draft } from './draft';

/**
 * For tests: a draft from one text for each tab, such as `costs=Costs: a b*`. That is the tab's name, its title and its
 * widgets from the top down. A star is a change to a widget's title.
 */
export function sampleDraft(...tabs: string[]): Draft {
  const parsed = tabs.map((text) => {
    const [, name = '', title = '', widgets = ''] = /^(.+)=(.*):(.*)$/.exec(text) ?? [];
    return { name, title, widgets: widgets.split(' ').filter(Boolean) };
  });
  return {
    name: 'Ops',
    defaultPeriod: null,
    timeZone: null,
    tabs: parsed.map(({ name, title }) => ({ name, title })),
    widgets: parsed.flatMap(({ name, widgets }) =>
      widgets.map((title, y) => ({
        id: title.replace('*', ''),
        spec: {
          widgetType: 'Text',
          titleLocalizationKey: title,
          configJson: '{}',
          metricName: null,
          queryName: null,
          requiredPermission: null,
        },
        tab: name,
        placement: { x: 0, y, width: 12, height: 1 },
      })),
    ),
  };
}

/** The reverse of {@link sampleDraft}. */
export const outline = ({ tabs, widgets }: Draft) =>
  tabs.map(({ name, title }) => {
    const own = widgets.filter(({ tab }) => tab === name).sort((a, b) => a.placement.y - b.placement.y);
    return [`${name}=${title}:`, ...own.map(({ spec }) => spec.titleLocalizationKey)].join(' ');
  });

/** As the server would send it, with widgets that flow. */
export function sampleDashboard(version: number, ...texts: string[]): Dashboard {
  const { tabs, widgets, ...settings } = sampleDraft(...texts);
  const stored: Partial<Dashboard> = {
    ...settings,
    version,
    layoutColumns: 12,
    layoutRows: null,
    views: [],
    tabs: tabs.filter(({ title }) => title),
    widgets: widgets.map(({ spec, tab, id, placement }, position) => ({
      ...spec,
      ...placement,
      id,
      placement,
      position,
      x: null,
      y: null,
      tab: tab === tabs[0]?.name ? null : tab,
    })),
  };
  return stored as Dashboard;
}
