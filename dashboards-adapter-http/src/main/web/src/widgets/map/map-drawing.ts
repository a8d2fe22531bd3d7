import { control, latLngBounds, map as createMap, noConflict, type Map as LeafletMap } from 'leaflet';
import { t } from '../../language/messages';
import type { Drawing } from '../drawing-controller';
import type { WidgetContext } from '../widget-element';
import { BaseLayers, type MapColors } from './base-layers';
import { tileLayers, type MapSnapshot } from './map-snapshot';
import { PointLayer, positionOf } from './point-layer';

// Leaflet takes the global `L`, which may be a host page's own.
noConflict();

const CLOSEST_FIT = { offline: 6, tiles: 14 };

export class MapDrawing implements Drawing {
  private readonly map: LeafletMap;
  private readonly base: BaseLayers;
  private points?: PointLayer;
  private frame?: () => void;
  private framedOn?: string;
  private movedByViewer = false;

  constructor(element: HTMLElement) {
    this.map = createMap(element, {
      center: [0, 0],
      zoom: 0,
      zoomSnap: 0.25,
      zoomControl: false,
      trackResize: false,
      // One finger scrolls the page; two move and zoom the map.
      dragging: !matchMedia('(pointer: coarse)').matches,
      // Leaflet's zoom animation ends on a timer that fails if the map has been removed meanwhile.
      zoomAnimation: false,
    });
    this.map.attributionControl.setPrefix(false);
    control.zoom({ zoomInTitle: t('map.zoomIn'), zoomOutTitle: t('map.zoomOut') }).addTo(this.map);
    this.base = new BaseLayers(this.map);
    this.map.on('dragstart zoomstart', () => (this.movedByViewer = true));
  }

  show(snapshot: MapSnapshot, { mapProviders, settings }: WidgetContext, colors: MapColors): void {
    const layers = tileLayers(snapshot, mapProviders);
    this.map.closePopup();
    this.points?.remove();
    this.base.show(layers, colors);

    // A refresh that finds the same area leaves the view where the viewer put it.
    const bounds = latLngBounds(snapshot.points.map(positionOf));
    if (bounds.toBBoxString() !== this.framedOn) {
      this.framedOn = bounds.toBBoxString();
      this.frame = () => {
        const { defaultCenter, defaultZoom } = snapshot;
        const maxZoom = layers.length > 0 ? CLOSEST_FIT.tiles : CLOSEST_FIT.offline;
        this.map.fitBounds(bounds, { padding: [24, 24], maxZoom, animate: false });
        const center = defaultCenter ? positionOf(defaultCenter) : this.map.getCenter();
        this.map.setView(center, defaultZoom ?? this.map.getZoom(), { animate: false });
        this.movedByViewer = false;
      };
      this.frame();
    }
    this.points = new PointLayer(this.map, snapshot, settings, colors);
  }

  resize(): void {
    this.map.invalidateSize();
    if (!this.movedByViewer) this.frame?.();
  }

  dispose(): void {
    this.points?.remove();
    this.base.remove();
    this.map.remove();
  }
}
