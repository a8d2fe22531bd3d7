import { expect, it } from 'vitest';
import type { MapLayer } from '../../api/viewer';
import { detailLink, tileLayers } from './map-snapshot';

const layer = (kind: MapLayer['kind']): MapLayer => ({
  kind,
  name: kind,
  urlTemplate: `/tiles/${kind}/{z}/{x}/{y}.png`,
  attribution: null,
  maxZoom: 18,
});

const providers = [
  { name: 'Streets', layers: [layer('Plan'), layer('Satellite')] },
  { name: 'Survey', layers: [layer('Hybrid'), layer('Topo')] },
];

const firstLayer = (tileUrlTemplate: string | null, defaultLayerKind: MapLayer['kind'] | null) =>
  tileLayers({ tileUrlTemplate, defaultLayerKind, provider: null }, providers)[0]?.kind;

it('encodes the id into a detail link', () => {
  expect(detailLink('/cities/{id}', 'a/b?c')).toBe('/cities/a%2Fb%3Fc');
  expect(detailLink('https://example.com/{id}', '7')).toBe('https://example.com/7');
});

it.each([
  'javascript:alert({id})',
  ' javascript:x',
  '{id}:x',
  '//example.com/{id}',
  '/\\example.com',
  '/\t/example.com',
])('makes no link of %j', (route) => {
  expect(detailLink(route, 'javascript')).toBeUndefined();
});

it('makes no link without an id', () => {
  expect(detailLink('/cities/{id}', null)).toBeUndefined();
});

it('starts with the preferred layer, else the first', () => {
  expect(firstLayer(null, 'Satellite')).toBe('Satellite');
  expect(firstLayer(null, 'Topo')).toBe('Plan');
});

it('uses a widget’s own tiles only when their template is usable', () => {
  expect(firstLayer('https://{s}.example.com/{z}/{x}/{y}.png', null)).toBe('Custom');
  expect(firstLayer('javascript:{z}', null)).toBe('Plan');
  expect(firstLayer('/tiles/{key}/{z}', null)).toBe('Plan');
});

it('starts with the provider that a widget names, and offers the others too', () => {
  const names = (provider: string) =>
    tileLayers({ tileUrlTemplate: null, defaultLayerKind: 'Topo', provider }, providers).map(
      ({ name }) => name,
    );

  expect(names('Survey')).toEqual(['Topo', 'Hybrid', 'Streets: Plan', 'Streets: Satellite']);
  expect(names('Unknown')).toEqual(['Plan', 'Satellite', 'Survey: Hybrid', 'Survey: Topo']);
});
