import type { Schemas } from '../../api/schemas';
import type { MapLayer, MapProvider } from '../../api/viewer';
import { isWebAddress } from '../web-address';

export type Coordinates = Schemas['Place'];

export type MapPoint = Schemas['MapPoint'];

export type MapSnapshot = Schemas['MapSnapshot'];

const CUSTOM_TILES_MAX_ZOOM = 18;
// Leaflet throws on any other placeholder.
const TILE_PLACEHOLDERS = /\{(s|z|x|y|-y|r)\}/g;

export function detailLink(detailRoute: string | null, id: MapPoint['id']): string | undefined {
  if (detailRoute === null || id === null) return undefined;
  const link = detailRoute.replaceAll('{id}', encodeURIComponent(id));
  return isWebAddress(detailRoute) && isWebAddress(link) ? link : undefined;
}

/** The tile layers to offer, the one to start with first. None means the offline base map. */
export function tileLayers(
  {
    tileUrlTemplate,
    defaultLayerKind,
    provider,
  }: Pick<MapSnapshot, 'tileUrlTemplate' | 'defaultLayerKind' | 'provider'>,
  providers: MapProvider[],
): MapLayer[] {
  if (tileUrlTemplate && isTileTemplate(tileUrlTemplate)) {
    return [
      {
        kind: 'Custom',
        name: '',
        urlTemplate: tileUrlTemplate,
        attribution: null,
        maxZoom: CUSTOM_TILES_MAX_ZOOM,
      },
    ];
  }
  const rank = ({ kind }: MapLayer) => (kind === defaultLayerKind ? 0 : 1);
  const active = providers.find(({ name }) => name === provider) ?? providers[0];
  const others = providers
    .filter((other) => other !== active)
    .flatMap(({ name, layers }) => layers.map((layer) => ({ ...layer, name: `${name}: ${layer.name}` })));
  return [...[...(active?.layers ?? [])].sort((a, b) => rank(a) - rank(b)), ...others].filter(
    ({ urlTemplate }) => isTileTemplate(urlTemplate),
  );
}

function isTileTemplate(template: string): boolean {
  return isWebAddress(template) && !template.replace(TILE_PLACEHOLDERS, '').includes('{');
}
