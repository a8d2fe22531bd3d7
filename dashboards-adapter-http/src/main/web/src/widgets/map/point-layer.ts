import {
  canvas,
  circleMarker,
  divIcon,
  layerGroup,
  marker,
  type LatLngTuple,
  type Layer,
  type Map as LeafletMap,
} from 'leaflet';
import Supercluster, { type ClusterProperties } from 'supercluster';
import { formatCompact, formatNumber } from '../../format/numbers';
import type { RegionalSettings } from '../../format/regional-settings';
import { keepingLanguage, t } from '../../language/messages';
import { DEEPEST_ZOOM, type MapColors } from './base-layers';
import type { Coordinates, MapPoint, MapSnapshot } from './map-snapshot';
import { pointName, pointPopup } from './point-popup';

// Past this many unclustered points, elements get slow and a canvas takes over.
const MAX_ELEMENTS = 500;
const POINT_SIZE = 24;

export const positionOf = ({ latitude, longitude }: Coordinates): LatLngTuple => [latitude, longitude];

/** The points of one snapshot on a map, clustered when there are more than its threshold. */
export class PointLayer {
  private readonly group = layerGroup();
  private readonly dots = canvas({ tolerance: 4 });
  private visible = new Map<string, Layer>();
  private clusters?: Supercluster<MapPoint>;

  constructor(
    private readonly map: LeafletMap,
    private readonly snapshot: MapSnapshot,
    private readonly settings: RegionalSettings,
    private readonly colors: MapColors,
  ) {
    const { points, clusterThreshold } = snapshot;
    this.group.addTo(map);
    if (points.length > clusterThreshold) {
      this.clusters = new Supercluster<MapPoint>({ radius: 44, extent: 256, maxZoom: DEEPEST_ZOOM }).load(
        points.map((point, id) => ({
          type: 'Feature',
          id,
          properties: point,
          geometry: { type: 'Point', coordinates: [point.longitude, point.latitude] },
        })),
      );
      map.on('moveend', this.showVisibleClusters);
      this.showVisibleClusters();
    } else {
      for (const point of points)
        this.group.addLayer(points.length > MAX_ELEMENTS ? this.dot(point) : this.pin(point));
    }
  }

  remove(): void {
    this.map.off('moveend', this.showVisibleClusters);
    this.group.remove();
    this.dots.remove();
  }

  // Markers that stay in view are kept, and with them the keyboard's focus.
  private readonly showVisibleClusters = keepingLanguage(() => {
    const view = this.map.getBounds().pad(0.1);
    const box: [number, number, number, number] = [
      view.getWest(),
      view.getSouth(),
      view.getEast(),
      view.getNorth(),
    ];
    const next = new Map<string, Layer>();
    for (const { id, properties, geometry } of this.clusters?.getClusters(
      box,
      Math.round(this.map.getZoom()),
    ) ?? []) {
      const [longitude = 0, latitude = 0] = geometry.coordinates;
      const key = `${'cluster' in properties}:${id}`;
      const create = () =>
        'cluster' in properties ? this.bubble(properties, [latitude, longitude]) : this.pin(properties);
      next.set(key, this.visible.get(key) ?? create().addTo(this.group));
    }
    for (const [key, layer] of this.visible) if (!next.has(key)) this.group.removeLayer(layer);
    this.visible = next;
  });

  private bubble({ cluster_id: id, point_count: count }: ClusterProperties, position: LatLngTuple): Layer {
    const { locale } = this.settings;
    const text =
      count < 10_000 ? formatNumber(count, locale) : formatCompact(Math.round(count / 1000) * 1000, locale);
    const appearance = { className: 'cluster', size: Math.round(23 + 7 * Math.log10(count)), text };
    return button(position, t('map.cluster', { count: formatNumber(count, locale) }), appearance, () => {
      const splitsAt = this.clusters?.getClusterExpansionZoom(id) ?? 0;
      if (splitsAt <= this.map.getMaxZoom()) this.map.setView(position, splitsAt);
      else
        this.describe(
          this.clusters?.getLeaves(id, Infinity).map(({ properties }) => properties) ?? [],
          position,
        );
    });
  }

  private pin(point: MapPoint): Layer {
    const name = pointName(point, this.snapshot, this.settings);
    return button(positionOf(point), name, { className: 'point', size: POINT_SIZE, text: '' }, () =>
      this.describeAt(point),
    );
  }

  private dot(point: MapPoint): Layer {
    const style = {
      radius: 4,
      weight: 1,
      color: this.colors.halo,
      fillColor: this.colors.point,
      fillOpacity: 0.85,
    };
    return circleMarker(positionOf(point), { ...style, renderer: this.dots, bubblingMouseEvents: false }).on(
      'click',
      () => this.describeAt(point),
    );
  }

  /** Includes the points that this one hides. */
  private describeAt(point: MapPoint): void {
    const here = this.snapshot.points.filter(
      ({ latitude, longitude }) => latitude === point.latitude && longitude === point.longitude,
    );
    this.describe(here, positionOf(point));
  }

  private readonly describe = keepingLanguage((points: MapPoint[], position: LatLngTuple) => {
    this.map.openPopup(pointPopup(points, this.snapshot, this.settings), position, {
      minWidth: 160,
      maxWidth: 260,
      maxHeight: 180,
    });
  });
}

function button(
  position: LatLngTuple,
  name: string,
  appearance: { className: string; size: number; text: string },
  activate: () => void,
): Layer {
  const caption = Object.assign(document.createElement('span'), {
    textContent: appearance.text,
    ariaHidden: 'true',
  });
  const icon = divIcon({
    className: appearance.className,
    iconSize: [appearance.size, appearance.size],
    html: caption,
  });
  return marker(position, { icon, title: name })
    .on('click', activate)
    .on('keypress', ({ originalEvent }) => {
      if (originalEvent.key !== 'Enter' && originalEvent.key !== ' ') return;
      originalEvent.preventDefault();
      activate();
    });
}
