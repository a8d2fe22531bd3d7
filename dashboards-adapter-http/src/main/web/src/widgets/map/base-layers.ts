import {
  canvas,
  control,
  geoJSON,
  layerGroup,
  tileLayer,
  type Control,
  type GeoJSON,
  type Map as LeafletMap,
} from 'leaflet';
import type { MapLayer } from '../../api/viewer';

export interface MapColors {
  land: string;
  border: string;
  point: string;
  halo: string;
}

const OFFLINE_MAX_ZOOM = 12;
const BASE_PANE = 'tilePane';

/** What lies under the points: the host's tiles, or the bundled outlines of the world. */
export class BaseLayers {
  private readonly group = layerGroup();
  private switcher?: Control.Layers;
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
    this.switcher?.remove();
    this.outlines = undefined;
  }

  private addTiles(layers: MapLayer[]): void {
    const switcher = (this.switcher = control.layers());
    layers.forEach(({ name, urlTemplate, attribution, maxZoom }, index) => {
      const tiles = tileLayer(urlTemplate, {
        maxNativeZoom: maxZoom,
        maxZoom: 22,
        attribution: escapeHtml(attribution ?? ''),
      });
      switcher.addBaseLayer(tiles, escapeHtml(name));
      if (index === 0) this.group.addLayer(tiles);
    });
    this.map.setMaxZoom(Math.max(...layers.map(({ maxZoom }) => maxZoom)));
    if (layers.length > 1) switcher.addTo(this.map);
  }

  private addOutlines(): void {
    this.map.setMaxZoom(OFFLINE_MAX_ZOOM);
    const style = { renderer: canvas({ pane: BASE_PANE, padding: 0.5 }) };
    this.outlines = import('./world-outlines').then(({ land, borders }) => ({
      land: geoJSON(land, { style, interactive: false }),
      borders: geoJSON(borders, { style, interactive: false }),
    }));
  }
}

/** Leaflet reads layer names and attributions as HTML. */
function escapeHtml(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
