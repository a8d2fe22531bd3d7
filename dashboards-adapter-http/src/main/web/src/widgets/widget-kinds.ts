import type { RenderedWidget } from '../api/rendering';
import { appKind } from '../apps/app-kinds';
import { t } from '../language/messages';
import { isControlSnapshot } from './control/control-filters';
import { ImageWidget } from './image/image-widget';
import { hasExtras, type KpiSnapshot } from './kpi/kpi-snapshot';
import { KpiWidget } from './kpi/kpi-widget';
import { PivotWidget } from './pivot/pivot-widget';
import { TableWidget } from './table/table-widget';
import { TextWidget } from './text/text-widget';
import type { WidgetElement } from './widget-element';
import { hasWarnings } from './widget-warnings';

export interface WidgetKind {
  /** Kinds with a large library import it here, so that only dashboards that use them pay for it. */
  load(): Promise<new () => WidgetElement>;
  /** A kind that shows data can be exported, and has a heading even when it declares no title. */
  showsData: boolean;
  /** How tall the tile is in the single column of a narrow screen. */
  stackedHeight: 'short' | 'tall' | 'declared' | 'content';
  /** Whether a short tile needs more height there. */
  needsRoom?(widget: RenderedWidget): boolean;
  /** Drawn straight on the page, without a card. */
  bare?: boolean;
  /** Its element shows the title, so the tile does not. */
  drawsHeading?: boolean;
  /** The title that a snapshot brings along, for a widget that was given none. */
  ownTitle?(snapshot: unknown): string;
  /** Nothing is lost if its drawing is dropped while it is out of sight. */
  redrawsCheaply?: boolean;
  hasTableAlternative?: boolean;
}

const KINDS = new Map<string, WidgetKind>([
  [
    'Kpi',
    {
      load: async () => KpiWidget,
      showsData: true,
      stackedHeight: 'short',
      needsRoom: (widget) => hasWarnings(widget) || hasExtras(widget.snapshot as KpiSnapshot),
    },
  ],
  ['Table', { load: async () => TableWidget, showsData: true, stackedHeight: 'content' }],
  ['Pivot', { load: async () => PivotWidget, showsData: true, stackedHeight: 'content' }],
  ['Text', { load: async () => TextWidget, showsData: false, stackedHeight: 'content', bare: true }],
  ['Image', { load: async () => ImageWidget, showsData: false, stackedHeight: 'declared', bare: true }],
  [
    'Chart',
    {
      load: async () => (await import('./chart/chart-widget')).ChartWidget,
      showsData: true,
      stackedHeight: 'tall',
      redrawsCheaply: true,
      hasTableAlternative: true,
    },
  ],
  [
    'Map',
    {
      load: async () => (await import('./map/map-widget')).MapWidget,
      showsData: true,
      stackedHeight: 'tall',
    },
  ],
  [
    'Markdown',
    {
      load: async () => (await import('./markdown/markdown-widget')).MarkdownWidget,
      showsData: false,
      stackedHeight: 'content',
    },
  ],
]);

const CONTROL_KIND: WidgetKind = {
  load: async () => (await import('./control/control-widget')).ControlWidget,
  showsData: false,
  stackedHeight: 'short',
  drawsHeading: true,
  ownTitle: (snapshot) => (isControlSnapshot(snapshot) ? (snapshot.label ?? t('control.grain')) : ''),
};

const PLUGIN_KIND: WidgetKind = {
  load: async () => (await import('./plugin/plugin-widget')).PluginWidget,
  showsData: true,
  stackedHeight: 'tall',
};

/** A snapshot of any other kind comes from a plugin's renderer. */
export function widgetKind(widgetType: string, snapshot?: unknown): WidgetKind | undefined {
  if (widgetType === 'Control' && isControlSnapshot(snapshot)) return CONTROL_KIND;
  return KINDS.get(widgetType) ?? appKind(snapshot) ?? (snapshot == null ? undefined : PLUGIN_KIND);
}
