import { Task } from '@lit/task';
import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import type { Dashboard } from '../api/dashboard';
import '../dashboard/live-dashboard';
import { selectionFromSearch, selectionToSearch, type Selection } from '../dashboard/selection';
import { messages } from '../language/messages';
import { problemView } from '../problems/problem-view';
import { navigate } from '../shell/router';
import { dashboardPath } from '../shell/routes';
import { withControls } from '../ui/styles';
import styles from './dashboard-page.css?inline';
import { Page, statusBadge } from './page';
import pageStyles from './page.css?inline';

/** Ties a dashboard to the address: its uid comes from the path, its period and filters from the query. */
@customElement('dash-dashboard-page')
export class DashboardPage extends Page {
  static override styles = withControls(pageStyles, styles);

  @property({ attribute: false }) uid = '';

  private readonly dashboard = new Task(this, {
    args: () => [this.uid],
    task: ([uid]) => this.api.byUid(uid),
    onComplete: (dashboard) => this.correctSlug(dashboard),
  });

  protected get pageTitle() {
    return this.dashboard.value?.name;
  }

  override render() {
    return this.dashboard.render({
      pending: () => html`<div class="loading skeleton" role="status" aria-label=${messages.loading}></div>`,
      complete: (dashboard) => this.content(dashboard),
      error: (error) => problemView(error, () => this.dashboard.run()),
    });
  }

  private content(dashboard: Dashboard) {
    const select = ({ detail }: CustomEvent<Selection>) =>
      navigate(dashboardPath(dashboard) + selectionToSearch(detail, dashboard.defaultPeriod));
    return html`
      <dash-live-dashboard
        .api=${this.api}
        .viewer=${this.viewer}
        .dashboard=${dashboard}
        .selection=${guard([this.search], () => selectionFromSearch(this.search, dashboard.defaultPeriod))}
        @selection-change=${select}
      >
        <div slot="heading">
          <h1>${dashboard.name}</h1>
          ${dashboard.status === 'Published' ? nothing : statusBadge(dashboard.status)}
        </div>
      </dash-live-dashboard>
    `;
  }

  private correctSlug(dashboard: Dashboard) {
    if (this.isConnected) history.replaceState(null, '', dashboardPath(dashboard) + location.search);
  }
}
