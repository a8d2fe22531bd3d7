export type Route = { page: 'list' | 'catalog' } | { page: 'dashboard'; uid: string };

/** The page at a path, given the base path with its closing slash. */
export function routeOf(path: string, basePath: string): Route | undefined {
  if (!`${path}/`.startsWith(basePath)) return undefined;
  const rest = path.slice(basePath.length).replace(/\/$/, '');
  if (rest === '') return { page: 'list' };
  if (rest === 'catalog') return { page: 'catalog' };
  const uid = rest.match(/^d\/([^/]+)(\/[^/]+)?$/)?.[1];
  try {
    return uid ? { page: 'dashboard', uid: decodeURIComponent(uid) } : undefined;
  } catch {
    return undefined;
  }
}

/** Relative to the document's base. */
export function dashboardPath({ uid, slug }: { uid: string; slug: string }): string {
  return ['d', uid, slug].filter(Boolean).map(encodeURIComponent).join('/');
}
