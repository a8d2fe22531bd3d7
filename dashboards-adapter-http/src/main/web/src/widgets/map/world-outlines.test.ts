import type { Position } from 'geojson';
import { expect, it } from 'vitest';
import { borders, land } from './world-outlines';

/** Segments that run across the map, apart from those along its upper and lower edges. */
const bands = (line: Position[]) =>
  line.filter(
    ([longitude = 0, latitude = 0], index) =>
      Math.abs(longitude - (line[index - 1]?.[0] ?? longitude)) > 180 && Math.abs(latitude) < 86,
  );

it('draws no band across the world', () => {
  expect([...land.coordinates.flat(), ...borders.coordinates].flatMap(bands)).toEqual([]);
});

it('keeps Chukotka, east of the antimeridian', () => {
  const inChukotka = ([longitude = 0, latitude = 0]: Position) =>
    longitude > -179 && longitude < -173 && latitude > 65 && latitude < 69;
  expect(land.coordinates.flat(2).filter(inChukotka).length).toBeGreaterThan(50);
});
