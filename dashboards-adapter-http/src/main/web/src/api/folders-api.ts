import type { Schemas } from './schemas';
import { call, send } from './transport';
import type { Viewer } from './viewer';

export type Folder = Pick<Schemas['FolderItem'], 'uid' | 'title'>;

/** In place of a folder's uid, it asks for the dashboards that are in none. */
export const NO_FOLDER = 'general';

const FOLDERS = 'api/folders';

const pathOf = ({ uid }: Folder) => `${FOLDERS}/${encodeURIComponent(uid)}`;

/** The routes of folders belong to the versions API, which a host can turn off. */
export const hasFolders = ({ apis }: Viewer) => apis.includes('versions');

/** By title, in the order of the browser's language. */
export async function listFolders(): Promise<Folder[]> {
  const { compare } = new Intl.Collator(undefined, { numeric: true });
  const folders = await call<Folder[]>('GET', FOLDERS);
  return folders.sort((one, other) => compare(one.title, other.title));
}

export function createFolder(title: string): Promise<Folder> {
  return call('POST', FOLDERS, { title });
}

export async function renameFolder(folder: Folder, title: string): Promise<void> {
  await send('PUT', pathOf(folder), { title, overwrite: true });
}

/** Fails with 409 unless it is empty. */
export async function deleteFolder(folder: Folder): Promise<void> {
  await send('DELETE', pathOf(folder));
}
