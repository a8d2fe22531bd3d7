import { Task } from '@lit/task';
import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { ApiError } from '../api/api-error';
import type { DashboardsApi } from '../api/dashboards-api';
import type { Viewer } from '../api/viewer';
import '../pages/catalog-page';
import '../pages/dashboard-page';
import '../pages/list-page';
import '../pages/my-page';
import '../pages/shares-page';
import bannerStyles from '../problems/problem-banner.css?inline';
import { problemBanner, problemView } from '../problems/problem-view';
import { withControls } from '../ui/styles';
import { isWallAddress, withoutWall } from '../wall/wall-address';
import { wallView } from '../wall/wall-view';
import './app-header';
import styles from './app-shell.css?inline';
import { navigate, Router } from './router';
import { MY_PAGE } from './routes';

/** Finds out who is looking, then shows the page that the address names. */
@customElement('dash-app')
export class AppShell extends LitElement {
  static override styles = withControls(bannerStyles, styles);

  @property({ attribute: false }) api!: DashboardsApi;

  @state() private signOutError: unknown;
  @query('main') private main?: HTMLElement;

  private readonly router = new Router(this);
  private readonly viewer = new Task(this, { args: () => [this.api], task: ([api]) => api.viewer() });
  private shownRoute?: string;

  // The list is home, except for someone who may not see it.
  override willUpdate() {
    const viewer = this.viewer.value;
    if (this.router.route?.page === 'list' && viewer?.hasMyPage && !viewer.canList)
      history.replaceState(null, '', `.${MY_PAGE}`);
  }

  override render() {
    const { route } = this.router;
    if ((route?.page === 'dashboard' || route?.page === 'mine') && isWallAddress(location.search))
      return wallView({ api: this.api, uid: 'uid' in route ? route.uid : undefined }, () =>
        navigate(location.pathname + withoutWall(location.search)),
      );
    return html`
      <dash-header
        .viewer=${this.viewer.value}
        .page=${this.router.route?.page}
        @sign-out=${this.signOut}
      ></dash-header>
      <main tabindex="-1">
        ${problemBanner(this.signOutError, () => (this.signOutError = undefined))}
        ${this.viewer.render({
          pending: () => nothing,
          complete: (viewer) => this.page(viewer),
          error: (error) => problemView(error, () => this.viewer.run()),
        })}
      </main>
    `;
  }

  // The link that led here is gone, so the keyboard starts again at the top of the new page.
  override updated() {
    const route = JSON.stringify([this.router.route, isWallAddress(location.search)]);
    if (this.shownRoute && route !== this.shownRoute) this.main?.focus({ preventScroll: true });
    this.shownRoute = route;
  }

  private page(viewer: Viewer) {
    const {
      api,
      router: { route },
    } = this;
    if (!route) return problemView(new ApiError(404));
    switch (route.page) {
      case 'list':
        return html`<dash-list-page
          .api=${api}
          .viewer=${viewer}
          .search=${location.search}
        ></dash-list-page>`;
      case 'catalog':
        return html`<dash-catalog-page .api=${api} .viewer=${viewer}></dash-catalog-page>`;
      case 'shares':
        return html`<dash-shares-page .api=${api} .viewer=${viewer}></dash-shares-page>`;
      case 'mine':
        return html`<dash-my-page .api=${api} .viewer=${viewer} .search=${location.search}></dash-my-page>`;
      case 'dashboard':
        return keyed(
          route.uid,
          html`<dash-dashboard-page
            .api=${api}
            .viewer=${viewer}
            .uid=${route.uid}
            .search=${location.search}
          ></dash-dashboard-page>`,
        );
    }
  }

  private async signOut({ detail: signOutUrl }: CustomEvent<string>) {
    try {
      await this.api.signOut(signOutUrl);
      location.reload();
    } catch (error) {
      this.signOutError = error;
    }
  }
}
