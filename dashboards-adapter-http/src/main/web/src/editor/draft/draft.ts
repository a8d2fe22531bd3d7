import type { Dashboard, Placement, StoredWidget, Tab } from '../../api/dashboard';
import type { Content, WidgetSpec } from '../../api/editing-api';
import { inReadingOrder } from '../../dashboard/grid-geometry';
import { t } from '../../language/messages';
import { bottomOf } from './layout-engine';
import { freeTabName } from './tab-names';

export interface DraftWidget {
  id: string;
  spec: WidgetSpec;
  /** The name of its tab. */
  tab: string;
  placement: Placement;
}

export type DashboardSettings = Pick<Dashboard, 'name' | 'defaultPeriod' | 'timeZone'>;

/** A dashboard as it is being edited. Never changed in place, so that undoing is keeping the old one. */
export interface Draft extends DashboardSettings {
  /** Never empty: a dashboard without tabs is edited as one tab, whose title is empty until someone gives it one. */
  tabs: Tab[];
  widgets: DraftWidget[];
}

export function draftOf({ name, defaultPeriod, timeZone, tabs, views, widgets }: Dashboard): Draft {
  const [first = { name: freeTabName('main', views), title: '' }, ...others] = tabs;
  return {
    name,
    defaultPeriod,
    timeZone,
    tabs: [first, ...others],
    widgets: widgets.map((widget) => ({
      id: widget.id,
      spec: specOf(widget),
      tab: widget.tab ?? first.name,
      placement: widget.placement,
    })),
  };
}

export const hasTabs = ({ tabs }: Draft) => tabs.length > 1 || tabs[0]?.title !== '';

/** The tabs as they are shown and saved. One without a title is called what readers called that grid before. */
export function titledTabs({ tabs }: Draft, { views, entryViewName }: Dashboard): Tab[] {
  const entryView = views.length > 1 ? views.find(({ name }) => name === entryViewName) : undefined;
  return tabs.map(({ name, title }) => ({
    name,
    title: title || (entryView?.title ?? t('editor.tabs.first')),
  }));
}

export const firstTab = ({ tabs }: Draft) => tabs[0]?.name ?? '';

export const widgetsOn = ({ widgets }: Pick<Draft, 'widgets'>, tab: string) =>
  widgets.filter((widget) => widget.tab === tab);

function specOf(widget: StoredWidget): WidgetSpec {
  const { widgetType, titleLocalizationKey, configJson, metricName, queryName, requiredPermission } = widget;
  return { widgetType, titleLocalizationKey, configJson, metricName, queryName, requiredPermission };
}

/** The server gives a new widget its real id. */
export const newWidgetId = () => `new-${crypto.getRandomValues(new Uint32Array(2)).join('-')}`;

/** Compares JSON values, whatever the order of their members. */
export function isSame(one: unknown, other: unknown): boolean {
  if (one === other) return true;
  if (!one || !other || typeof one !== 'object' || typeof other !== 'object') return false;
  const members = Object.entries(one);
  return (
    members.length === Object.keys(other).length &&
    members.every(([name, value]) => isSame(value, (other as Record<string, unknown>)[name]))
  );
}

/** What Save sends. A tab's widgets that flow go on doing so until its arrangement changes; then all are pinned. */
export function contentOf(draft: Draft, base: Dashboard): Content {
  const { name, defaultPeriod, timeZone } = draft;
  const stored = new Map(base.widgets.map((widget) => [widget.id, widget]));
  const original = draftOf(base);
  const grids = draft.tabs.map((tab) => {
    const widgets = widgetsOn(draft, tab.name);
    return { widgets, rearranged: !isSame(placesOf(widgets), placesOf(widgetsOn(original, tab.name))) };
  });
  const neededRows = grids.map(({ widgets, rearranged }) => (rearranged ? bottomOf(widgets) : 0));
  return {
    name,
    defaultPeriod,
    timeZone,
    layoutRows: base.layoutRows && Math.max(base.layoutRows, ...neededRows),
    tabs: hasTabs(draft) ? titledTabs(draft, base) : [],
    allTabs: true,
    widgets: grids.flatMap(({ widgets, rearranged }) =>
      (rearranged ? inReadingOrder(widgets) : widgets).map(({ id, spec, tab, placement }, index) => {
        const before = stored.get(id);
        const { x, y, width, height, position } =
          before && !rearranged ? before : { ...placement, position: index };
        return { ...spec, id: before?.id, tab: hasTabs(draft) ? tab : null, x, y, width, height, position };
      }),
    ),
  };
}

const placesOf = (widgets: DraftWidget[]) =>
  Object.fromEntries(widgets.map(({ id, placement }) => [id, placement]));
