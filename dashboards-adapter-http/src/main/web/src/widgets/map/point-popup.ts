import { html, nothing, render } from 'lit';
import { formatFieldValue } from '../../format/field-values';
import { formatExact, formatNumber } from '../../format/numbers';
import type { RegionalSettings } from '../../format/regional-settings';
import { t } from '../../language/messages';
import { detailLink, type MapPoint, type MapSnapshot } from './map-snapshot';

const MAX_POINTS = 20;

/** Describes the points at one place. Built as elements, because Leaflet would read a string as HTML. */
export function pointPopup(
  points: MapPoint[],
  snapshot: MapSnapshot,
  settings: RegionalSettings,
): HTMLElement {
  const hidden = points.length - MAX_POINTS;
  const content = document.createElement('div');
  render(
    html`
      ${points.slice(0, MAX_POINTS).map((point) => describe(point, snapshot, settings))}
      ${hidden > 0 ? html`<p class="muted">${t('more', { count: formatNumber(hidden, settings.locale) })}</p>` : nothing}
    `,
    content,
  );
  return content;
}

/** The first popup column, which usually names the place. */
export function pointName(
  { popup, id }: MapPoint,
  { popupColumns: [column] }: MapSnapshot,
  settings: RegionalSettings,
): string {
  return column ? formatFieldValue(popup?.[column.name], column, settings) : String(id ?? t('map.point'));
}

function describe(point: MapPoint, { popupColumns, detailRoute }: MapSnapshot, settings: RegionalSettings) {
  const link = detailLink(detailRoute, point.id);
  const position = [point.latitude, point.longitude].map(
    (degrees) => `${formatExact(degrees, settings.locale)}°`,
  );
  const facts = popupColumns.map((column) => [
    column.label,
    formatFieldValue(point.popup?.[column.name], column, settings),
  ]);
  if (facts.length === 0) facts.push([t('map.point'), position.join(' ')]);
  return html`
    <div class="place">
      <dl>
        ${facts.map(
          ([label, value]) =>
            html`<dt class="muted">${label}</dt>
              <dd>${value}</dd>`,
        )}
      </dl>
      ${link ? html`<a href=${link} rel="noreferrer">${t('map.details')}</a>` : nothing}
    </div>
  `;
}
