import type { Schemas } from './schemas';

export type Setting = Schemas['Setting'];

export type PaletteKind = Schemas['WidgetKind'];

/** What a caller can build one dashboard from. */
export type Palette = Schemas['Palette'];
