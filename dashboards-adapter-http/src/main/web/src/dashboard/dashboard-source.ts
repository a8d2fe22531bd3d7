import { listAnnotations, type Annotation } from '../api/annotations-api';
import type { Dashboard, FilterableField } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import type { RenderApi, WidgetRenderApi } from '../api/render-api';
import type { RenderRequest } from '../api/rendering';
import type { Stream } from '../api/stream-api';
import type { Viewer } from '../api/viewer';
import { saveInstanceSettings } from '../apps/instance-settings';

/** Where a dashboard on the screen gets its figures, the fields to filter them by, and its annotations. */
export interface DashboardSource extends WidgetRenderApi, Partial<Omit<RenderApi, keyof WidgetRenderApi>> {
  fields(locale: string, view?: string): Promise<FilterableField[]>;
  suggestValues?: (field: string, text: string, signal: AbortSignal, view?: string) => Promise<string[]>;
  stream?: Stream;
  /** Whether it is an earlier version, which has neither updates nor the definition's views. */
  isHistoric?: boolean;
  annotations(request: RenderRequest): Promise<Annotation[]>;
  /** Missing unless the viewer may change the dashboard. */
  saveSettings?: (widgetId: string, settings: unknown) => Promise<void>;
}

export function signedInSource(
  api: DashboardsApi,
  { apis }: Viewer,
  { id, uid, canManage }: Dashboard,
  version?: number,
): DashboardSource {
  return {
    ...api.renders(id, version),
    fields: (locale, view) => api.fields(id, locale, version, view),
    suggestValues: (field, text, signal, view) => api.suggestValues(id, field, text, signal, view),
    stream: api.stream(id),
    isHistoric: version !== undefined,
    annotations: async (request) =>
      apis.includes('shares') ? listAnnotations(uid, request, api.bearer) : [],
    saveSettings:
      canManage && version === undefined
        ? (widgetId, settings) => saveInstanceSettings(api, id, widgetId, settings)
        : undefined,
  };
}
