import type { Schemas } from './schemas';

export type LockedFilters = Schemas['LockedFilters'];

export type Viewer = Schemas['Viewer'];

export type MapProvider = Schemas['MapProvider'];

export type MapLayer = Schemas['MapLayer'];
