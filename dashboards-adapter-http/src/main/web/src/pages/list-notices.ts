import { html, nothing } from 'lit';
import { Clock, Folder, LayoutDashboard, SearchX, Star, type IconNode } from 'lucide';
import { NO_FOLDER } from '../api/folders-api';
import type { Viewer } from '../api/viewer';
import type { SearchResult } from '../finding/dashboard-search';
import { formatNumber } from '../format/numbers';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import '../ui/page-notice';
import { listPath, pathAt } from './list-address';

/** The values of a message that counts dashboards. */
export const counted = (count: number) => ({ count, total: formatNumber(count, regionalSettings().locale) });

const notice = (shape: IconNode, heading: string, hint = '', action: unknown = nothing) =>
  html`<dash-page-notice .shape=${shape} .heading=${heading} .hint=${hint}>${action}</dash-page-notice>`;

const link = (label: string, path: string) => html`<a class="button" href=${path}>${label}</a>`;

/** Says why a list is empty, and offers the nearest one that may not be. */
export function emptyList({ address, totalCount, unpublishedCount }: SearchResult, viewer: Viewer) {
  const { show, folder, query, status, tags } = address;
  if (totalCount > 0)
    return notice(
      SearchX,
      t('list.pastTheEnd'),
      '',
      link(t('list.firstPage'), listPath({ ...address, page: 0 })),
    );
  if (unpublishedCount > 0)
    return notice(
      LayoutDashboard,
      t('list.nonePublished'),
      t('list.unpublished', counted(unpublishedCount)),
      link(t('list.showUnpublished'), listPath({ ...address, status: 'all', page: 0 })),
    );
  if (query.trim() || tags.length > 0 || (status && status !== 'all') || folder === NO_FOLDER) {
    const isElsewhere = (show || folder) && (query.trim() || tags.length > 0);
    const action = isElsewhere
      ? link(t('list.searchEverywhere'), pathAt(address, {}))
      : link(t('list.showAll'), './');
    return notice(SearchX, t('list.noMatch'), '', action);
  }
  if (show === 'starred') return notice(Star, t('list.noneStarred'), t('list.noneStarredHint'));
  if (show === 'recent') return notice(Clock, t('list.noneRecent'), t('list.noneRecentHint'));
  if (folder && viewer.canManage) return notice(Folder, t('folders.empty'), t('folders.emptyHint'));
  // It may hold dashboards that this reader cannot open.
  if (folder) return notice(Folder, t('list.empty'), t('list.emptyHint'));
  const canImport = viewer.canReadCatalog && viewer.canManage;
  const toCatalog = html`<a class="button primary" href="catalog">${t('list.browseCatalog')}</a>`;
  return notice(LayoutDashboard, t('list.empty'), t('list.emptyHint'), canImport ? toCatalog : nothing);
}

export const missingFolder = () => notice(Folder, t('folders.missing'), '', link(t('list.showAll'), './'));

/** Below a list, tells a reader what the default status leaves out. */
export function unpublishedNote({ address, unpublishedCount: count }: SearchResult) {
  if (count <= 0) return nothing;
  return html`<p class="unpublished muted">
    ${t('list.unpublished', counted(count))}
    <a href=${listPath({ ...address, status: 'all', page: 0 })}>${t('list.showUnpublished')}</a>
  </p>`;
}
