import { html } from 'lit';
import { live } from 'lit/directives/live.js';
import { createRef, ref } from 'lit/directives/ref.js';
import type { DashboardsApi } from '../api/dashboards-api';
import type { Viewer } from '../api/viewer';
import { defaultStatus } from '../finding/dashboard-search';
import { removableTags } from '../finding/labels';
import '../finding/tag-filter';
import { t } from '../language/messages';
import { navigate } from '../shell/router';
import { chosen, option } from '../ui/select';
import { listPath, STATUS_CHOICES, type ListAddress } from './list-address';
import { counted } from './list-notices';

/** The search, the tags and the status, which write to the address, and the number of matches. */
export function listFilters(address: ListAddress, api: DashboardsApi, viewer: Viewer, count?: number) {
  const tagFilter = createRef<HTMLElement>();
  const usualStatus = defaultStatus(viewer, address);
  const change = (part: Partial<ListAddress>, how?: 'replaceState') =>
    navigate(listPath({ ...address, ...part, page: 0 }), how);
  const changeStatus = (event: Event) =>
    change({ status: STATUS_CHOICES.find((status) => status === chosen(event) && status !== usualStatus) });
  const removeTag = (tag: string) => {
    tagFilter.value?.focus();
    change({ tags: address.tags.filter((other) => other !== tag) });
  };
  return html`
    <div class="filters">
      <div class="controls">
        <input
          type="search"
          maxlength="200"
          aria-label=${t('list.search')}
          placeholder=${t('list.search')}
          .value=${live(address.query)}
          @input=${(event: Event) => change({ query: chosen(event) }, 'replaceState')}
        />
        <dash-tag-filter
          ${ref(tagFilter)}
          .api=${api}
          .ticked=${address.tags}
          @tags-change=${({ detail: tags }: CustomEvent<string[]>) => change({ tags })}
        ></dash-tag-filter>
        <select aria-label=${t('list.status')} @change=${changeStatus}>
          ${STATUS_CHOICES.map((status) =>
            option(
              status,
              t(status === 'all' ? 'list.anyStatus' : `statuses.${status}`),
              address.status ?? usualStatus,
            ),
          )}
        </select>
        <p class="found muted" aria-live="polite">
          ${count === undefined ? '' : t('list.found', counted(count))}
        </p>
      </div>
      ${removableTags(address.tags, removeTag)}
    </div>
  `;
}
