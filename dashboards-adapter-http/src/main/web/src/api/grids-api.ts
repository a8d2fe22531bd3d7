import { ApiError } from './api-error';
import type { Dashboard } from './dashboard';
import type { Schemas } from './schemas';
import { call, queryOf, send } from './transport';

type Grid = Schemas['Grid'];

const GRIDS = 'api/v3/grids';

/** The caller's grid on a page, as a dashboard. The first use creates it from the page's default. */
export async function openGrid(page: string): Promise<Dashboard> {
  const grid = (await findGrid(page)) ?? (await createGrid(page));
  return call('GET', `${grid._links.dashboard.href}?allTabs=true`);
}

export async function deleteGrid({ number }: Dashboard): Promise<void> {
  await send('DELETE', `${GRIDS}/${number}`);
}

async function findGrid(page: string): Promise<Grid | undefined> {
  const filters = JSON.stringify([{ page: { operator: '=', values: [page] } }]);
  const list = await call<Schemas['GridCollection']>('GET', GRIDS + queryOf({ filters }));
  return list._embedded.elements[0];
}

async function createGrid(page: string): Promise<Grid> {
  try {
    return await call('POST', GRIDS, { _links: { page: { href: page } } } satisfies Schemas['GridRequest']);
  } catch (error) {
    // Another tab may have been quicker.
    const taken = error instanceof ApiError && error.status === 422 && (await findGrid(page));
    if (taken) return taken;
    throw error;
  }
}
