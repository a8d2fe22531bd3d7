export const SECONDS = { min: 5, usual: 30, max: 3600 };

/** How a wall display rotates. The rest of its address is a selection, as on the dashboard's page. */
export interface Rotation {
  seconds: number;
  /** The uids of the dashboards that follow the one in the path. */
  then: string[];
}

export const isWallAddress = (search: string) => new URLSearchParams(search).has('wall');

/** Reads `wall=30` and any number of `then=uid`. */
export function rotationOf(search: string): Rotation {
  const query = new URLSearchParams(search);
  const seconds = Number(query.get('wall')) || SECONDS.usual;
  return {
    seconds: Math.min(Math.max(seconds, SECONDS.min), SECONDS.max),
    then: query.getAll('then').filter(Boolean),
  };
}

/** @param view the only tab to show; undefined for all in turn */
export function wallSearch(search: string, { seconds, then }: Rotation, view: string | undefined): string {
  const query = new URLSearchParams(withoutWall(search));
  if (view === undefined) query.delete('view');
  else query.set('view', view);
  query.set('wall', String(seconds));
  for (const uid of then) query.append('then', uid);
  return `?${query}`;
}

export function withoutWall(search: string): string {
  const query = new URLSearchParams(search);
  query.delete('wall');
  query.delete('then');
  return query.size > 0 ? `?${query}` : '';
}
