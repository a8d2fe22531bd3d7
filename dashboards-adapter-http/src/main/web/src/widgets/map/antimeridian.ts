import type { Position } from 'geojson';

type Ring = Position[];

const FULL_CIRCLE_DEGREES = 360;

/**
 * Makes a polygon of the sphere drawable on a flat map. A ring that crosses the antimeridian would otherwise
 * draw a band across the whole world; it becomes one piece at each edge. The pieces are to be filled, not
 * stroked, since they run along the edge.
 */
export function cutAtAntimeridian(polygon: Ring[]): Ring[] {
  return polygon
    .map(unwrap)
    .flatMap((ring) =>
      [-FULL_CIRCLE_DEGREES, 0, FULL_CIRCLE_DEGREES]
        .filter((shift) => ring.some(([longitude = 0]) => Math.abs(longitude + shift) < 180))
        .map((shift) =>
          ring.map(([longitude = 0, latitude = 0]) => [
            Math.max(-180, Math.min(180, longitude + shift)),
            latitude,
          ]),
        ),
    );
}

/** Removes jumps of 360 degrees. A ring that then fails to close circles a pole, and is closed over it. */
function unwrap(ring: Ring): Ring {
  const [start = 0, startLatitude = 0] = ring[0] ?? [];
  let previous = start;
  const continuous = ring.map(([longitude = 0, latitude = 0]) => {
    previous = longitude + FULL_CIRCLE_DEGREES * Math.round((previous - longitude) / FULL_CIRCLE_DEGREES);
    return [previous, latitude];
  });
  if (Math.abs(previous - start) < 180) return continuous;
  const pole = Math.sign(startLatitude) * 90;
  return [...continuous, [previous, pole], [start, pole]];
}
