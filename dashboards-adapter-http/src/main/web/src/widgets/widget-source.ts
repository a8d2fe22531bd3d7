import type { Attachment } from '../api/attachment';
import type { ExportFormat, FigureRef, RenderedWidget, RowSelection } from '../api/rendering';

/** Where a tile gets other rows of its widget, or its export. */
export interface WidgetSource {
  render(widgetId: string, rows: RowSelection, signal: AbortSignal): Promise<RenderedWidget>;
  export(widgetId: string, format: ExportFormat, sort?: string[]): Promise<Attachment>;
  /** The same for the table of the rows behind a figure. Missing behind a public link. */
  behind?: (figure: FigureRef) => WidgetSource;

  /** What the figures were rendered for. */
  scope?: { period: { from: string; to: string } | null; filters: Record<string, string> };
  saveSettings?: (widgetId: string, settings: unknown) => Promise<void>;
}
