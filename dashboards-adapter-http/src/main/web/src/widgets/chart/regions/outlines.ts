import type { GeoIdentityTransform, GeoProjection } from 'd3-geo';
import type { Feature, MultiPolygon, Polygon } from 'geojson';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import type { Size } from '../plot';

export type Outline = Feature<Polygon | MultiPolygon, { name: string }>;

export interface Outlines {
  all: Outline[];
  /** Fits the map into a drawing, given the outlines that have values. */
  project(size: Size, withValues: Outline[]): GeoProjection | GeoIdentityTransform;
}

export function outlinesIn(topoJson: string, name: string): Outline[] {
  const topology = JSON.parse(topoJson) as Topology;
  return feature(topology, topology.objects[name] as GeometryCollection).features as Outline[];
}
