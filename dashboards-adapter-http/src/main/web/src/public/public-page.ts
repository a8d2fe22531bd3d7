import { html, LitElement } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { keyed } from 'lit/directives/keyed.js';
import { Link2Off } from 'lucide';

import { readPublicDashboard, type PublicDashboard } from '../api/public-api';
import type { DashboardSource } from '../dashboard/dashboard-source';
import '../dashboard/live-dashboard';
import { selectionFromSearch, selectionToSearch, type Selection } from '../dashboard/selection';
import type { TabbedLayout } from '../dashboard/tabs';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import pageStyles from '../pages/page.css?inline';
import { problemView } from '../problems/problem-view';
import shellStyles from '../shell/app-shell.css?inline';
import { withControls } from '../ui/styles';
import { isWallAddress, withoutWall } from '../wall/wall-address';
import '../wall/wall-dialog';
import { wallView } from '../wall/wall-view';
import { isRefusal, publicLayout, publicSource } from './public-source';

interface Shown {
  shared: PublicDashboard;
  layout: TabbedLayout;
  source: DashboardSource;
}

/** What a public link shows. It stands alone: nobody is signed in, and it may be inside another site. */
@customElement('dash-public-page')
export class PublicPage extends LitElement {
  static override styles = withControls(shellStyles, pageStyles);

  @property({ attribute: false }) token = '';

  @state() private shown?: Shown;
  @state() private selection!: Selection;
  @state() private error: unknown;

  override connectedCallback() {
    super.connectedCallback();
    void this.load();
  }

  override render() {
    if (isWallAddress(location.search))
      return wallView({ token: this.token }, () => this.goTo(withoutWall(location.search)));
    return html`<main>${this.content()}</main>`;
  }

  override updated() {
    if (isWallAddress(location.search)) return;
    document.title = isRefusal(this.error)
      ? t('sharing.deadLink.title')
      : (this.shown?.shared.dashboard.title ?? t('product'));
  }

  private content() {
    if (isRefusal(this.error))
      return html`<dash-page-notice
        role="alert"
        .shape=${Link2Off}
        .heading=${t('sharing.deadLink.title')}
        .hint=${t('sharing.deadLink.hint')}
      ></dash-page-notice>`;
    if (this.shown) return keyed(this.shown, this.dashboard(this.shown));
    if (this.error) return problemView(this.error, () => this.load());
    return html`<div class="loading skeleton" role="status" aria-label=${t('loading')}></div>`;
  }

  private dashboard({ shared: { dashboard, meta }, layout, source }: Shown) {
    const select = ({ detail }: CustomEvent<Selection>) => {
      this.selection = detail;
      // A new entry would capture the Back button of a site that embeds the page.
      history.replaceState(null, '', location.pathname + selectionToSearch(detail, meta.defaultPeriod));
    };
    return html`
      <dash-live-dashboard
        .source=${source}
        .dashboard=${layout}
        .selection=${this.selection}
        .periodFixed=${!meta.timeSelectionEnabled}
        @selection-change=${select}
        @refresh=${this.load}
      >
        <h1 slot="heading">${dashboard.title}</h1>
        <dash-wall-dialog
          slot="actions"
          .dashboard=${layout}
          @wall-start=${({ detail }: CustomEvent<string>) => this.goTo(detail)}
        ></dash-wall-dialog>
      </dash-live-dashboard>
    `;
  }

  private goTo(search: string) {
    history.replaceState(null, '', location.pathname + search);
    this.shown = this.error = undefined;
    this.requestUpdate();
    void this.load();
  }

  /** Also called while the page is open, since the owner can change or end the link at any time. */
  private async load() {
    try {
      const shared = await readPublicDashboard(this.token, regionalSettings().locale);
      this.error = undefined;
      if (JSON.stringify(shared) !== JSON.stringify(this.shown?.shared)) this.show(shared);
    } catch (error) {
      if (!isRefusal(this.error)) this.error = error;
    }
  }

  private show(shared: PublicDashboard) {
    const { timeSelectionEnabled, defaultPeriod } = shared.meta;
    const { period, compare } = selectionFromSearch(
      timeSelectionEnabled ? location.search : '',
      defaultPeriod,
    );
    const { filters, cleared, grain, view } = selectionFromSearch(location.search, defaultPeriod);
    this.selection = { period, compare, filters, cleared, grain, view };
    this.shown = {
      shared,
      layout: publicLayout(shared),
      source: publicSource(this.token, shared, () => this.load()),
    };
  }
}
