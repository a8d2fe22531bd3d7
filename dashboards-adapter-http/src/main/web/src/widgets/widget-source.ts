import type { Attachment } from '../api/attachment';
import type { RenderedWidget, RowSelection } from '../api/rendering';

/** Where a tile gets other rows of its widget, or its export. */
export interface WidgetSource {
  render(widgetId: string, rows: RowSelection, signal: AbortSignal): Promise<RenderedWidget>;
  export(widgetId: string, sort?: string[]): Promise<Attachment>;
  saveSettings?: (widgetId: string, settings: unknown) => Promise<void>;
}
