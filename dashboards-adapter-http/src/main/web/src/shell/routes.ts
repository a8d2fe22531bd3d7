export const MY_PAGE = '/my/page';

/** After a dashboard's path, opens it in the editor. */
export const EDIT_HASH = '#edit';

export type Route = { page: 'list' | 'catalog' | 'shares' | 'mine' } | { page: 'dashboard'; uid: string };

/** The page at a path, given the base path with its closing slash. */
export function routeOf(path: string, basePath: string): Route | undefined {
  if (!`${path}/`.startsWith(basePath)) return undefined;
  const rest = path.slice(basePath.length).replace(/\/$/, '');
  if (rest === '') return { page: 'list' };
  if (rest === 'catalog' || rest === 'shares') return { page: rest };
  if (`/${rest}` === MY_PAGE) return { page: 'mine' };
  const uid = rest.match(/^d\/([^/]+)(\/[^/]+)?$/)?.[1];
  try {
    return uid ? { page: 'dashboard', uid: decodeURIComponent(uid) } : undefined;
  } catch {
    return undefined;
  }
}

/** Relative to the document's base. */
export function dashboardPath({
  uid,
  slug,
  page,
}: {
  uid: string;
  slug: string;
  page?: string | null;
}): string {
  if (page === MY_PAGE) return `.${MY_PAGE}`;
  return ['d', uid, slug].filter(Boolean).map(encodeURIComponent).join('/');
}

/** Relative to the document's base. It is no {@link Route}, because the public page is outside the shell. */
export function publicPath(token: string): string {
  return `public-dashboards/${token}`;
}

export function publicTokenOf(path: string, basePath: string): string | undefined {
  const prefix = basePath + publicPath('');
  return path.startsWith(prefix) ? path.slice(prefix.length).replace(/\/$/, '') : undefined;
}
