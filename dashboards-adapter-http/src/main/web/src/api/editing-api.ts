import type { StoredWidget } from './dashboard';
import type { Palette } from './palette';
import type { RenderedWidget, RenderRequest } from './rendering';
import type { Schemas } from './schemas';
import { call, queryOf, send } from './transport';

/** What a widget shows, wherever it is. */
export type WidgetSpec = Pick<
  StoredWidget,
  'widgetType' | 'titleLocalizationKey' | 'configJson' | 'metricName' | 'queryName' | 'requiredPermission'
>;

export interface Content extends Omit<Schemas['ContentRequest'], 'message' | 'widgets'> {
  /** A config is null only for callers who may not edit, and the server would refuse it. */
  widgets: (Omit<Schemas['ContentWidget'], 'configJson'> & Pick<WidgetSpec, 'configJson'>)[];
}

export interface EditingApi {
  palette(locale: string): Promise<Palette>;
  preview(widget: WidgetSpec, request: RenderRequest, signal: AbortSignal): Promise<RenderedWidget>;
  /** Fails with 412 unless the dashboard is still at the version. */
  save(content: Content, message: string, ifVersion: number): Promise<void>;
}

/** The editor's routes below a dashboard's path. */
export function editingApi(path: string): EditingApi {
  return {
    palette: (locale) => call('GET', `${path}/palette${queryOf({ locale })}`),
    preview: (widget, request, signal) =>
      call('POST', `${path}/preview`, { ...request, widget } satisfies Schemas['PreviewRequest'], { signal }),
    async save(content, message, ifVersion) {
      await send('PUT', `${path}/content`, { ...content, message }, { ifVersion });
    },
  };
}
