import { html, nothing } from 'lit';
import { Clock, Folder as FolderShape, FolderMinus, LayoutDashboard, Star, type IconNode } from 'lucide';
import { NO_FOLDER, type Folder } from '../api/folders-api';
import { t } from '../language/messages';
import { pathAt, type ListAddress, type Place } from '../pages/list-address';
import { navigate } from '../shell/router';
import { icon } from '../ui/icon';
import { chosen, option } from '../ui/select';

interface Entry extends Place {
  title: string;
  shape: IconNode;
}

const ownEntries = (): Entry[] => [
  { title: t('list.all'), shape: LayoutDashboard },
  { title: t('list.starred'), shape: Star, show: 'starred' },
  { title: t('list.recent'), shape: Clock, show: 'recent' },
];

const folderEntries = (folders: Folder[]): Entry[] => [
  ...folders.map(({ uid, title }) => ({ title, shape: FolderShape, folder: uid })),
  ...(folders.length > 0 ? [{ title: t('folders.none'), shape: FolderMinus, folder: NO_FOLDER }] : []),
];

/**
 * The way to the shortlists and the folders: links, or on a narrow screen a select. Styled by `places.css`.
 *
 * @param newFolder the control that creates a folder, for those who may
 */
export function places(address: ListAddress, folders: Folder[], newFolder?: unknown) {
  const current = pathAt(address, address);
  const link = (entry: Entry, isTabStop = true) => {
    const path = pathAt(address, entry);
    return html`<a
      href=${path}
      title=${entry.title}
      aria-current=${path === current}
      tabindex=${isTabStop ? 0 : -1}
      >${icon(entry.shape)}<span class="one-line">${entry.title}</span></a
    >`;
  };
  const choice = (entry: Entry) => option(pathAt(address, entry), entry.title, current);
  const inFolders = folderEntries(folders);
  const tabStop = inFolders.find(({ folder }) => folder === address.folder) ?? inFolders[0];
  return html`
    <nav class="places" aria-label=${t('list.places')}>
      <select aria-label=${t('list.places')} @change=${(event: Event) => navigate(chosen(event))}>
        ${ownEntries().map(choice)}
        ${inFolders.length > 0 ? html`<optgroup label=${t('folders.title')}>${inFolders.map(choice)}</optgroup>` : nothing}
      </select>
      <div class="links">${ownEntries().map((entry) => link(entry))}</div>
      ${inFolders.length > 0 || newFolder ? html`<div class="group"><span class="muted">${t('folders.title')}</span>${newFolder}</div>` : nothing}
      <div
        class="links folders"
        role="toolbar"
        aria-orientation="vertical"
        aria-label=${t('folders.title')}
        ?hidden=${inFolders.length === 0}
        @keydown=${moveFocus}
      >
        ${inFolders.map((entry) => link(entry, entry === tabStop))}
      </div>
    </nav>
  `;
}

/** The folders are one stop for the Tab key, so that it reaches the dashboards however many there are. */
function moveFocus(event: KeyboardEvent) {
  const links = [...(event.currentTarget as Element).querySelectorAll('a')];
  const at = links.indexOf(event.target as HTMLAnchorElement);
  const next = { ArrowDown: (at + 1) % links.length, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
  if (next === undefined) return;
  event.preventDefault();
  links.at(next)?.focus();
}
