import type { MultiLineString, MultiPolygon } from 'geojson';
import { merge, mesh } from 'topojson-client';
import type {
  GeometryCollection,
  MultiPolygon as TopoMultiPolygon,
  Polygon,
  Topology,
} from 'topojson-specification';
import atlas from 'world-atlas/countries-50m.json?raw';
import { cutAtAntimeridian } from './antimeridian';

const world = JSON.parse(atlas) as Topology<{ countries: GeometryCollection; land: GeometryCollection }>;
const landMasses = merge(world, world.objects.land.geometries as (Polygon | TopoMultiPolygon)[]);

export const land: MultiPolygon = {
  type: 'MultiPolygon',
  coordinates: landMasses.coordinates.map(cutAtAntimeridian),
};

export const borders: MultiLineString = mesh(world, world.objects.countries, (one, other) => one !== other);
