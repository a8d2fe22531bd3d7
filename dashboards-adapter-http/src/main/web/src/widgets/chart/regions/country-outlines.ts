import { geoArea, geoEqualEarth, geoPath } from 'd3-geo';
import type { Polygon } from 'geojson';
import atlas from 'world-atlas/countries-50m.json?raw';
import { regionId } from './region-names';
import { outlinesIn, type Outline, type Outlines } from './outlines';

const ANTARCTICA = '010';
const MAX_ZOOM = 7;
const MARGIN = 0.08;

const all = outlinesIn(atlas, 'countries');
for (const outline of all) {
  // Kosovo has no ISO number in the atlas, and a group of islands shares that of Australia.
  outline.id ??= regionId('countries', outline.properties.name);
  if (outline.properties.name === 'Ashmore and Cartier Is.') outline.id = undefined;
}

/** A country without its far islands and territories, which would make a map of France one of the world. */
function mainland({ geometry }: Outline): Polygon {
  if (geometry.type === 'Polygon') return geometry;
  return geometry.coordinates
    .map((coordinates): Polygon => ({ type: 'Polygon', coordinates }))
    .reduce((largest, one) => (geoArea(one) > geoArea(largest) ? one : largest));
}

export const outlines: Outlines = {
  all: all.filter(({ id }) => id !== ANTARCTICA),
  project: ({ width, height }, withValues) => {
    // Without resampling, since the outlines' segments are short.
    const projection = geoEqualEarth().precision(0).fitSize([width, height], { type: 'Sphere' });
    if (withValues.length > 0) {
      const [[left, top], [right, bottom]] = geoPath(projection).bounds({
        type: 'GeometryCollection',
        geometries: withValues.map(mainland),
      });
      const fit = Math.min(width / (right - left), height / (bottom - top)) * (1 - 2 * MARGIN);
      const zoom = Math.max(1, Math.min(MAX_ZOOM, fit));
      const [x, y] = projection.translate();
      projection
        .scale(projection.scale() * zoom)
        .translate([
          width / 2 + (x - (left + right) / 2) * zoom,
          height / 2 + (y - (top + bottom) / 2) * zoom,
        ]);
    }
    return projection.clipExtent([
      [-2, -2],
      [width + 2, height + 2],
    ]);
  },
};
