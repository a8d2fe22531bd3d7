import type { EditingApi, WidgetSpec } from '../../api/editing-api';
import type { RenderedWidget } from '../../api/rendering';
import type { Schemas } from '../../api/schemas';
import type { Viewer } from '../../api/viewer';
import { renderRequest } from '../../dashboard/selection';
import { regionalSettings, withZoneFallback } from '../../format/regional-settings';
import { parsePeriod } from '../../period/period';
import type { WidgetContext } from '../../widgets/widget-element';
import type { DashboardSettings } from '../draft/draft';

const MAX_SUGGESTIONS = 20;

/** Renders unsaved widgets as a visitor would first see them: in the default period, without filters. */
export class Previews {
  context: WidgetContext;

  constructor(
    private readonly api: EditingApi,
    viewer: Viewer,
    private readonly settings: Omit<DashboardSettings, 'name'>,
  ) {
    const mapProviders = viewer.mapProviders;
    this.context = { settings: regionalSettings(settings.timeZone), mapProviders, sortable: false };
  }

  get hasPeriod(): boolean {
    return (parsePeriod(this.settings.defaultPeriod) ?? 'all') !== 'all';
  }

  /** The most frequent values of a text column that hold the text. The query need not be on the saved dashboard. */
  async commonValues(
    queryName: string | null,
    field: string,
    text: string,
    signal: AbortSignal,
  ): Promise<string[]> {
    const filters = text === '' ? {} : { [`${field}.contains`]: text };
    const configJson = JSON.stringify({ groupBy: field, limit: MAX_SUGGESTIONS, period: 'all', filters });
    const chart = {
      widgetType: 'Chart',
      titleLocalizationKey: field,
      metricName: null,
      requiredPermission: null,
    };
    const { snapshot } = await this.render({ ...chart, queryName, configJson }, signal);
    const { buckets = [] } = (snapshot ?? {}) as Partial<Schemas['ChartSnapshot']>;
    return buckets.flatMap(({ key }) => (key === null ? [] : String(key)));
  }

  isFor({ defaultPeriod, timeZone }: DashboardSettings): boolean {
    return defaultPeriod === this.settings.defaultPeriod && timeZone === this.settings.timeZone;
  }

  render(spec: WidgetSpec, signal: AbortSignal): Promise<RenderedWidget> {
    const period = parsePeriod(this.settings.defaultPeriod) ?? 'all';
    return withZoneFallback(
      () => regionalSettings(this.settings.timeZone),
      (settings) => {
        if (settings.timeZone !== this.context.settings.timeZone)
          this.context = { ...this.context, settings };
        return this.api.preview(spec, renderRequest({ period, filters: {} }, settings), signal);
      },
    );
  }
}
