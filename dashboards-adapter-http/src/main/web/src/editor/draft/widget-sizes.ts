import type { DashboardLayout } from '../../api/dashboard';
import type { PaletteKind } from '../../api/palette';
import { gapOf } from '../../dashboard/grid-geometry';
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

/** A widget that is below its kind's minimum already may stay as it is. */
export function minimumSize(kind: PaletteKind | undefined, { width, height }: Size): Size {
  return { width: Math.min(kind?.minWidth ?? 1, width), height: Math.min(kind?.minHeight ?? 1, height) };
}
