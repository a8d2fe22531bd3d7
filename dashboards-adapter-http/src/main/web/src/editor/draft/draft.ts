import type { Dashboard, Placement, StoredWidget } from '../../api/dashboard';
import type { Content, WidgetSpec } from '../../api/editing-api';
import { inReadingOrder } from '../../dashboard/grid-geometry';
import { bottomOf } from './layout-engine';

export interface DraftWidget {
  id: string;
  spec: WidgetSpec;
  placement: Placement;
}

export type DashboardSettings = Pick<Dashboard, 'name' | 'defaultPeriod' | 'timeZone'>;

/** A dashboard as it is being edited. Never changed in place, so that undoing is keeping the old one. */
export interface Draft extends DashboardSettings {
  widgets: DraftWidget[];
}

export function draftOf({ name, defaultPeriod, timeZone, widgets }: Dashboard): Draft {
  return {
    name,
    defaultPeriod,
    timeZone,
    widgets: widgets.map((widget) => ({ id: widget.id, spec: specOf(widget), placement: widget.placement })),
  };
}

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

/** What Save sends. Widgets that flow go on doing so until the arrangement changes; then all are pinned. */
export function contentOf({ widgets, ...settings }: Draft, base: Dashboard): Content {
  const stored = new Map(base.widgets.map((widget) => [widget.id, widget]));
  const rearranged =
    widgets.length !== stored.size ||
    widgets.some(({ id, placement }) => !isSame(placement, stored.get(id)?.placement));
  return {
    ...settings,
    layoutRows:
      base.layoutRows && (rearranged ? Math.max(base.layoutRows, bottomOf(widgets)) : base.layoutRows),
    widgets: (rearranged ? inReadingOrder(widgets) : widgets).map(({ id, spec, placement }, index) => {
      const before = stored.get(id);
      const { x, y, width, height, position } =
        before && !rearranged ? before : { ...placement, position: index };
      return { ...spec, id: before?.id, x, y, width, height, position };
    }),
  };
}
