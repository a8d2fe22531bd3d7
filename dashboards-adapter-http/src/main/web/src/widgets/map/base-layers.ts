import {
  canvas,
  control,
  geoJSON,
  latLngBounds,
  layerGroup,
  tileLayer,
  type Control,
  type GeoJSON,
  type Map as LeafletMap,
  type TileLayer,
} from 'leaflet';
import type { MapLayer } from '../../api/viewer';

export interface MapColors {
  land: string;
  border: string;
  point: string;
  halo: string;
}

export const DEEPEST_ZOOM = 24;
const OFFLINE_MAX_ZOOM = 12;
const WORLD = latLngBounds([-90, -180], [90, 180]);
const BASE_PANE = 'tilePane';

/** What lies under the points: the host's tiles, or the bundled outlines of the world. */
export class BaseLayers {
  private readonly group = layerGroup();
  private switcher?: Control.Layers;
  private readonly tiles: TileLayer[] = [];
  private shown?: string;
  private outlines?: Promise<{ land: GeoJSON; borders: GeoJSON }>;

  constructor(private readonly map: LeafletMap) {
    this.group.addTo(map);
  }

  show(layers: MapLayer[], colors: MapColors): void {
    const wanted = JSON.stringify(layers);
    if (wanted !== this.shown) {
      this.shown = wanted;
      this.clear();
      if (layers.length > 0) this.addTiles(layers);
      else this.addOutlines();
    }
    this.outlines
      ?.then(({ land, borders }) => {
        land.setStyle({ stroke: false, fillColor: colors.land, fillOpacity: 1 }).addTo(this.group);
        borders.setStyle({ color: colors.border, weight: 0.7 }).addTo(this.group);
      })
      .catch(reportError);
  }

  /** Takes the layers off the map, including outlines that are still on their way. */
  remove(): void {
    this.group.remove();
  }

  private clear(): void {
    this.group.clearLayers();
    for (const tiles of this.tiles.splice(0)) tiles.remove();
    this.switcher?.remove();
    this.outlines = undefined;
  }

  private addTiles(layers: MapLayer[]): void {
    const switcher = (this.switcher = control.layers());
    layers.forEach(({ name, urlTemplate, attribution, maxZoom }, index) => {
      const tiles = tileLayer(urlTemplate, {
        maxNativeZoom: maxZoom,
        maxZoom: DEEPEST_ZOOM,
        // Points are drawn once, so the world is too.
        noWrap: true,
        bounds: WORLD,
        attribution: escapeHtml(attribution ?? ''),
      });
      switcher.addBaseLayer(tiles, escapeHtml(name));
      this.tiles.push(tiles);
      if (index === 0) tiles.addTo(this.map);
    });
    this.map.setMaxZoom(Math.max(...layers.map(({ maxZoom }) => maxZoom)));
    if (layers.length > 1) switcher.addTo(this.map);
  }

  private addOutlines(): void {
    this.map.setMaxZoom(OFFLINE_MAX_ZOOM);
    const style = { renderer: canvas({ pane: BASE_PANE, padding: 0.5 }) };
    const container = this.map.getContainer();
    container.ariaBusy = 'true';
    this.outlines = import('./world-outlines')
      .then(({ land, borders }) => ({
        land: geoJSON(land, { style, interactive: false }),
        borders: geoJSON(borders, { style, interactive: false }),
      }))
      .finally(() => (container.ariaBusy = null));
  }
}

/** Leaflet reads layer names and attributions as HTML. */
function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
