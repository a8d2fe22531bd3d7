import { html } from 'lit';
import { repeat } from 'lit/directives/repeat.js';
import { LayoutDashboard } from 'lucide';
import type { DashboardsApi } from '../api/dashboards-api';
import type { Viewer } from '../api/viewer';
import type { SearchResult } from '../finding/dashboard-search';
import { labelLinks } from '../finding/labels';
import '../finding/star-button';
import { formatInstant } from '../format/dates';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import { dashboardPath } from '../shell/routes';
import { icon } from '../ui/icon';
import { categoryName, dashboardName, statusBadge } from './page';

export function dashboardCards({ items, address }: SearchResult, api: DashboardsApi, viewer: Viewer) {
  const settings = regionalSettings();
  return html`
    <ul class="cards">
      ${repeat(
        items,
        ({ id }) => id,
        (dashboard) => html`
          <li class="card">
            ${icon(LayoutDashboard)}
            <div>
              <h2>
                <a href=${dashboardPath(dashboard)} title=${dashboardName(dashboard)}
                  >${dashboardName(dashboard)}</a
                >
              </h2>
              <p class="muted">
                ${categoryName(dashboard.category)} · ${t('widgetCount', { count: dashboard.widgetCount })}
              </p>
            </div>
            <dash-star-button .api=${api} .dashboard=${dashboard}></dash-star-button>
            ${labelLinks(dashboard, viewer, address)}
            <footer>
              ${dashboard.page ? html`<span class="badge">${t('list.page')}</span>` : statusBadge(dashboard.status)}
              <span class="muted">
                ${t('updated', { when: formatInstant(dashboard.updatedAt, settings, { dateStyle: 'medium' }) })}
              </span>
            </footer>
          </li>
        `,
      )}
    </ul>
  `;
}
