import { Task } from '@lit/task';
import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { ExternalLink, Share2 } from 'lucide';
import { listShares, type ListedShare, type ShareList } from '../api/shares-api';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import { problemView } from '../problems/problem-view';
import { shareLink } from '../sharing/share-link';
import { describeExpiry, shareState, stateBadge } from '../sharing/share-state';
import { dashboardPath } from '../shell/routes';
import { icon } from '../ui/icon';
import '../ui/pager';
import { withControls } from '../ui/styles';
import cardStyles from './cards.css?inline';
import { loadingCards, Page } from './page';
import pageStyles from './page.css?inline';

@customElement('dash-shares-page')
export class SharesPage extends Page {
  static override styles = withControls(pageStyles, cardStyles);

  @state() private page = 0;

  protected readonly pageTitle = t('sharing.list.title');

  private readonly settings = regionalSettings();
  private readonly shares = new Task(this, {
    args: () => [this.page],
    task: ([page]) => listShares(page + 1),
  });

  override render() {
    const { error, value } = this.shares;
    return html`
      <header>
        <div>
          <h1>${t('sharing.list.title')}</h1>
          <p class="muted">${t('sharing.list.intro')}</p>
        </div>
      </header>
      ${error ? problemView(error, () => this.shares.run()) : value ? this.list(value) : loadingCards()}
    `;
  }

  private list({ publicDashboards, totalCount, perPage }: ShareList) {
    if (totalCount === 0)
      return html`<dash-page-notice
        .shape=${Share2}
        .heading=${t('sharing.list.empty')}
        .hint=${t('sharing.list.emptyHint')}
      ></dash-page-notice>`;
    const pager = html`<dash-pager
      .paging=${{ page: this.page, pageSize: perPage, totalCount }}
      .locale=${this.settings.locale}
      @page-change=${({ detail }: CustomEvent<number>) => (this.page = detail)}
    ></dash-pager>`;
    return html`
      <ul class="cards">
        ${publicDashboards.map((share) => this.card(share))}
      </ul>
      ${totalCount > perPage ? pager : nothing}
    `;
  }

  private card(share: ListedShare) {
    return html`
      <li class="card">
        ${icon(Share2)}
        <div>
          <h2><a href=${dashboardPath({ uid: share.dashboardUid, slug: share.slug })}>${share.title}</a></h2>
          <p class="muted">${describeExpiry(share.expiresAt, this.settings)}</p>
        </div>
        <footer>
          ${stateBadge(shareState(share))}
          <a
            href=${shareLink(share.accessToken)}
            target="_blank"
            rel="noreferrer"
            aria-label=${t('sharing.list.publicPageOf', { title: share.title })}
          >
            ${t('sharing.list.publicPage')}${icon(ExternalLink)}
          </a>
        </footer>
      </li>
    `;
  }
}
