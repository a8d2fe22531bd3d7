import { html, nothing } from 'lit';
import { Folder, Tag, X, type IconNode } from 'lucide';
import type { DashboardSummary } from '../api/dashboard';
import { hasFolders } from '../api/folders-api';
import type { Viewer } from '../api/viewer';
import { t } from '../language/messages';
import { listPath, pathAt, type ListAddress } from '../pages/list-address';
import { icon } from '../ui/icon';

const MAX_SHOWN_TAGS = 4;

/** A dashboard's folder and tags, as links that narrow the list at an address. Styled by `labels.css`. */
export function labelLinks(
  { folderUid, folderTitle, tags }: DashboardSummary,
  viewer: Viewer,
  from: ListAddress,
) {
  const folderLink =
    folderUid && folderTitle && folderUid !== from.folder && hasFolders(viewer)
      ? link(
          folderTitle,
          t('folders.named', { title: folderTitle }),
          Folder,
          pathAt(from, { folder: folderUid }),
        )
      : undefined;
  if (!folderLink && tags.length === 0) return nothing;
  const pathWith = (tag: string) => listPath({ ...from, tags: [...new Set([...from.tags, tag])], page: 0 });
  const further = tags.slice(MAX_SHOWN_TAGS);
  return html`
    <ul class="labels">
      ${folderLink}
      ${tags.slice(0, MAX_SHOWN_TAGS).map((tag) => link(tag, t('tags.named', { tag }), Tag, pathWith(tag)))}
      ${
        further.length > 0
          ? html`<li class="label" title=${further.join(', ')}>
              <span aria-hidden="true">+${further.length}</span
              ><span class="visually-hidden">${further.join(', ')}</span>
            </li>`
          : nothing
      }
    </ul>
  `;
}

const link = (text: string, label: string, shape: IconNode, path: string) => html`
  <li>
    <a class="label" href=${path} aria-label=${label} title=${label}
      >${icon(shape)}<span class="one-line">${text}</span></a
    >
  </li>
`;

/** Tags as buttons that remove them. Styled by `labels.css`. */
export function removableTags(tags: string[], remove: (tag: string) => void) {
  if (tags.length === 0) return nothing;
  return html`
    <ul class="labels">
      ${tags.map(
        (tag) =>
          html`<li>
            <button
              type="button"
              class="label chosen"
              aria-label=${t('tags.remove', { tag })}
              @click=${() => remove(tag)}
            >
              <span class="one-line">${tag}</span>${icon(X)}
            </button>
          </li>`,
      )}
    </ul>
  `;
}
