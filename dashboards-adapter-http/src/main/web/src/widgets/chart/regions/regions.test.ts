import { expect, it } from 'vitest';
import { measure, modelOf } from '../sample-charts';
import { outlines as countries } from './country-outlines';
import { atlasFor, regionId } from './region-names';
import { placeBuckets } from './regions-plot';
import { outlines as states } from './state-outlines';

it.each([
  ['Germany', 'DE', 'deu'],
  ['United States of America', 'USA', 'U.S.'],
  ['United Kingdom', 'UK', 'GB'],
  ["Côte d'Ivoire", 'Ivory Coast', 'cote d’ivoire'],
  ['Turkey', 'Türkiye', ' TUR '],
  ['Congo', 'Congo - Brazzaville', 'COG'],
  ['Dem. Rep. Congo', 'DR Congo', 'CD'],
  ['Saint Lucia', 'St. Lucia', 'LC'],
  ['Kosovo', 'XK', 'kosovo'],
])('finds the outline of %s as %s and %s', (name, ...keys) => {
  const found = keys.map((key) => countries.all.filter(({ id }) => id && id === regionId('countries', key)));
  expect(found.map((outlines) => outlines.map(({ properties }) => properties.name))).toEqual([
    [name],
    [name],
  ]);
});

it('knows every state by the name of its outline', () => {
  expect(states.all.map(({ properties }) => regionId('states', properties.name))).toEqual(
    states.all.map(({ id }) => id),
  );
  expect(states.all).toHaveLength(51);
});

it.each([
  [['CA', 'TX'], 'Region', 'states'],
  [['CA', 'FR'], 'Region', 'countries'],
  [['Georgia', 'Ohio'], 'Region', 'states'],
  [['CA', 'DE'], 'Region', 'countries'],
  [['CA'], 'ShipState', 'states'],
  [['France'], 'MemberState', 'countries'],
])('takes %j in the field %s for %s', (keys, field, atlas) => {
  expect(atlasFor(keys, field)).toBe(atlas);
});

it('leaves out unknown keys, and the smaller of two that name one region', () => {
  const model = modelOf(['US', 'Atlantis', 'USA', null], [measure('Points', [1, 5, 3, 2])], {
    chartType: 'Regions',
  });
  expect(placeBuckets(model, 'countries', countries)).toEqual({
    bucketById: new Map([['840', 2]]),
    unknown: [1, 3],
    repeated: [0],
  });
});
