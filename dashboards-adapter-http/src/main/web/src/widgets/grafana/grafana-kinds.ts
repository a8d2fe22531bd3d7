const PREFIX = 'Grafana.';

export const GRAFANA_ROW = `${PREFIX}row`;

/** The type of the Grafana panel that a widget was imported from, if it was. */
export function grafanaPanelType(widgetType: string): string | undefined {
  return widgetType.startsWith(PREFIX) ? widgetType.slice(PREFIX.length) : undefined;
}
