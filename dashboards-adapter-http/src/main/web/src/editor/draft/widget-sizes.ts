import type { DashboardLayout } from '../../api/dashboard';
import type { WidgetSpec } from '../../api/editing-api';
import type { PaletteKind } from '../../api/palette';
import { gapOf } from '../../dashboard/grid-geometry';
import { readMember, sameName } from '../form/config-paths';
import type { Size } from './layout-engine';

const DEFAULT_LAYOUT = { layoutColumns: 12, layoutRowHeight: 80 };

const rowPitch = (rowHeight: number) => rowHeight + gapOf(rowHeight);

/** A kind's good size, as near as this dashboard's cells allow. */
export function initialSize(kind: PaletteKind, { layoutColumns, layoutRowHeight }: DashboardLayout): Size {
  const width = (kind.width * layoutColumns) / DEFAULT_LAYOUT.layoutColumns;
  const height = (kind.height * rowPitch(DEFAULT_LAYOUT.layoutRowHeight)) / rowPitch(layoutRowHeight);
  return {
    width: Math.max(kind.minWidth, Math.round(width)),
    height: Math.max(kind.minHeight, Math.round(height)),
  };
}

/** The rows of the default layout that a figure needs for what it shows below its number. */
export function figureHeight(spec: WidgetSpec): number {
  const member = (name: string) => readMember(JSON.parse(spec.configJson ?? '{}'), name);
  if (sameName(member('display'), 'Gauge')) return 3;
  const hasSeveral = (name: string) => [member(name)].flat().length > 1;
  return member('sparkline') ||
    member('goal') !== undefined ||
    hasSeveral('compare') ||
    hasSeveral('measures')
    ? 2
    : 1;
}

/** A widget that is below its kind's minimum already may stay as it is. */
export function minimumSize(kind: PaletteKind | undefined, { width, height }: Size): Size {
  return { width: Math.min(kind?.minWidth ?? 1, width), height: Math.min(kind?.minHeight ?? 1, height) };
}
