import { css, html, LitElement } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Star } from 'lucide';
import type { DashboardSummary } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import { t } from '../language/messages';
import { dashboardName } from '../pages/page';
import { ActionRunner } from '../problems/action-runner';
import bannerStyles from '../problems/problem-banner.css?inline';
import { icon } from '../ui/icon';
import { withControls } from '../ui/styles';

/** Stars one dashboard for this user. It shows the click at once, and takes it back if the server refuses. */
@customElement('dash-star-button')
export class StarButton extends LitElement {
  static override styles = [
    withControls(bannerStyles),
    css`
      :host {
        display: inline-flex;
      }

      .icon-button[aria-pressed='true']:not(:hover) {
        background: none;
      }
      [aria-pressed='true'] .icon {
        color: var(--dash-warning);
        fill: var(--dash-yellow);
      }
    `,
  ];

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) dashboard!: DashboardSummary;
  @property() buttonClass = 'icon-button';

  @state() private chosen?: boolean;

  /** It wins over the dashboard's own member, which may have been read before the click. */
  private stored?: boolean;
  private readonly actions = new ActionRunner(this);

  private get isStarred() {
    return (this.actions.busy ? this.chosen : this.stored) ?? this.dashboard.starred;
  }

  override render() {
    const label = t('stars.star', { name: dashboardName(this.dashboard) });
    return html`
      <button
        class=${this.buttonClass}
        aria-label=${label}
        title=${label}
        aria-pressed=${this.isStarred}
        @click=${this.toggle}
      >
        ${icon(Star)}
      </button>
      <div class="toast">${this.actions.banner()}</div>
    `;
  }

  private toggle() {
    const starred = (this.chosen = !this.isStarred);
    void this.actions.run(async () => {
      await this.api.setStarred(this.dashboard.id, starred);
      this.stored = starred;
    });
  }
}
