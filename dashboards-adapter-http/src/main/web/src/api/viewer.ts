export type LockedFilters = Record<string, string | string[]>;

export interface Viewer {
  subject: string;
  tenant: string;
  canList: boolean;
  hasMyPage: boolean;
  canManage: boolean;
  canReadCatalog: boolean;
  canListShares: boolean;
  /** The APIs that the host has not turned off. Annotations belong to `shares`. */
  apis: ('versions' | 'shares' | 'grids' | 'registrations')[];
  lockedFilters: LockedFilters;
  signOutUrl: string | null;
  mapProviders: MapProvider[];
}

export interface MapProvider {
  name: string;
  layers: MapLayer[];
}

export interface MapLayer {
  kind: 'Plan' | 'Satellite' | 'Hybrid' | 'Topo' | 'Custom';
  name: string;
  urlTemplate: string;
  attribution: string | null;
  maxZoom: number;
}
