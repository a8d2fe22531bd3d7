import { html, LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { DashboardStatus, DashboardSummary } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import type { Viewer } from '../api/viewer';
import { optionalMessage, t } from '../language/messages';
import { MY_PAGE } from '../shell/routes';

/** The base of every page: the properties that the shell sets, and the members that it reads. */
export abstract class Page extends LitElement {
  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) viewer!: Viewer;
  /** The address's query string. */
  @property({ attribute: false }) search = '';

  protected abstract get pageTitle(): string | undefined;

  override updated() {
    document.title = [...new Set([this.pageTitle, t('product')])].filter(Boolean).join(' · ');
  }
}

const STATUS_TONES = { Published: 'good', Draft: 'warning', Archived: '' };

export const statusBadge = (status: DashboardStatus) =>
  html`<span class="badge ${STATUS_TONES[status]}">${t(`statuses.${status}`)}</span>`;

/** The name that the server gives a new My page is English, so it is translated until its owner changes it. */
export const dashboardName = ({ name, page }: DashboardSummary) =>
  page === MY_PAGE && name === 'My page' ? t('myPage.title') : name;

export const categoryName = (category: string) => optionalMessage(`categories.${category}`) ?? category;

export const loadingCards = () => html`
  <div class="cards" role="status" aria-label=${t('loading')}>
    ${Array.from({ length: 3 }, () => html`<div class="card skeleton"></div>`)}
  </div>
`;
