import type { BearerToken } from './bearer-token';
import type {
  CatalogEntry,
  Dashboard,
  DashboardList,
  DashboardStatus,
  DashboardSummary,
  FilterableField,
  Resync,
  StoredWidget,
} from './dashboard';
import { editingApi, type EditingApi } from './editing-api';
import { renderApi, type RenderApi } from './render-api';
import type { Schemas } from './schemas';
import { streamApi, type Stream } from './stream-api';
import { call, queryOf, send } from './transport';
import type { Viewer } from './viewer';

export const DASHBOARDS_PER_PAGE = 24;

/** The editor saves every tab at once, so a dashboard is always read with all its widgets. */
const ALL_TABS = { allTabs: 'true' };

export interface Listing {
  status?: DashboardStatus;
  query?: string;
  /** All must match. */
  tags?: string[];
  folderUid?: string;
  starred?: true;
  /** An empty list does not narrow it. */
  uids?: string[];
  /** From 0. */
  page: number;
}

/** The dashboards API, whose path the host chooses. Without a `version`, a call is about the current one. */
export class DashboardsApi {
  /** @param bearer goes with the calls that find, read and render a dashboard; a page that holds a token edits nothing */
  constructor(
    private readonly path: string,
    readonly bearer?: BearerToken,
  ) {}

  viewer(): Promise<Viewer> {
    return this.get('/me');
  }

  catalog(): Promise<CatalogEntry[]> {
    return this.get('/catalog');
  }

  list(
    { tags = [], uids = [], starred, ...others }: Listing,
    pageSize = DASHBOARDS_PER_PAGE,
  ): Promise<DashboardList> {
    const parameters = new URLSearchParams(queryOf({ ...others, pageSize, starred: starred && 'true' }));
    for (const tag of tags) parameters.append('tag', tag);
    for (const uid of uids) parameters.append('uid', uid);
    return this.get(`?${parameters}`);
  }

  /** The tags of the dashboards that the caller may read, the most used first. */
  async tags(): Promise<string[]> {
    const counts = await this.get<Schemas['TagCount'][]>('/tags');
    return counts.sort((one, other) => other.count - one.count).map(({ term }) => term);
  }

  byUid(uid: string): Promise<Dashboard> {
    return this.get(`/by-uid/${encodeURIComponent(uid)}${queryOf(ALL_TABS)}`);
  }

  byId(id: string): Promise<Dashboard> {
    return this.get(`/${id}${queryOf(ALL_TABS)}`);
  }

  atVersion(id: string, version: number): Promise<Dashboard> {
    return this.get(`/${id}${queryOf({ ...ALL_TABS, version })}`);
  }

  fields(id: string, locale: string, version?: number, viewName?: string): Promise<FilterableField[]> {
    return this.get(`/${id}/fields${queryOf({ locale, version, viewName })}`);
  }

  suggestValues(
    id: string,
    field: string,
    text: string,
    signal: AbortSignal,
    viewName?: string,
  ): Promise<string[]> {
    const route = `/${id}/fields/${encodeURIComponent(field)}/values${queryOf({ text, viewName })}`;
    return call('GET', this.path + route, undefined, { signal, bearer: this.bearer });
  }

  create(name: string, folderUid?: string): Promise<DashboardSummary> {
    return call('POST', this.path, { name, folderUid } satisfies Schemas['CreateRequest']);
  }

  duplicate(id: string, name: string): Promise<DashboardSummary> {
    return call('POST', `${this.path}/${id}/duplicate`, { name });
  }

  async setStarred(id: string, starred: boolean): Promise<void> {
    await send(starred ? 'PUT' : 'DELETE', `${this.path}/${id}/star`);
  }

  async moveToFolder(id: string, folderUid: string | null): Promise<void> {
    await send('PUT', `${this.path}/${id}/folder`, { folderUid });
  }

  async setTags({ id, version }: DashboardSummary, tags: string[]): Promise<void> {
    await send('PUT', `${this.path}/${id}/tags`, { tags }, { ifVersion: version });
  }

  async rename({ id, version, layoutColumns, layoutRowHeight }: Dashboard, name: string): Promise<void> {
    const body: Schemas['UpdateRequest'] = { name, layoutColumns, layoutRowHeight };
    await send('PUT', `${this.path}/${id}`, body, { ifVersion: version });
  }

  async changeStatus(id: string, change: 'publish' | 'archive' | 'restore'): Promise<void> {
    await send('POST', `${this.path}/${id}/${change}`, {});
  }

  async delete(id: string): Promise<void> {
    await send('DELETE', `${this.path}/${id}`);
  }

  editing(id: string): EditingApi {
    return editingApi(`${this.path}/${id}`);
  }

  importDefinition(name: string): Promise<DashboardSummary> {
    return call('POST', `${this.path}/from-definition/${encodeURIComponent(name)}`, {});
  }

  /** The tenant's dashboard for a definition, which is imported if there is none. */
  findOrImport(name: string): Promise<DashboardSummary> {
    return call(
      'PUT',
      `${this.path}/from-definition/${encodeURIComponent(name)}`,
      {},
      { bearer: this.bearer },
    );
  }

  async changeWidget(
    { id, version }: DashboardSummary,
    widget: Pick<StoredWidget, 'id'> & Schemas['UpdateWidgetRequest'],
  ): Promise<void> {
    await send('PUT', `${this.path}/${id}/widgets/${widget.id}`, widget, { ifVersion: version });
  }

  renders(id: string, version?: number): RenderApi {
    return renderApi(`${this.path}/${id}`, queryOf({ version }), this.bearer);
  }

  stream(id: string): Stream {
    return streamApi(`${this.path}/${id}`, this.bearer);
  }

  /** Without the version that it was tried on, it only reports. */
  resync(id: string, ifVersion?: number): Promise<Resync> {
    return call('POST', `${this.path}/${id}/resync?dryRun=${ifVersion === undefined}`, {}, { ifVersion });
  }

  async signOut(signOutUrl: string): Promise<void> {
    await send('POST', signOutUrl, undefined, { followsRedirects: true });
  }

  private get<T>(route: string): Promise<T> {
    return call('GET', this.path + route, undefined, { bearer: this.bearer });
  }
}
