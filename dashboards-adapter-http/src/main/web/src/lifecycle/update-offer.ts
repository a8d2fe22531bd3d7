import { html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { Conflict, Dashboard, Resync } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import '../history/change-list';
import { t } from '../language/messages';
import { ActionRunner } from '../problems/action-runner';
import bannerStyles from '../problems/problem-banner.css?inline';
import dialogStyles from '../ui/dialog.css?inline';
import { emit } from '../ui/emit';
import { formDialog } from '../ui/form-dialog';
import { withControls } from '../ui/styles';
import { readableTitle } from '../widgets/widget-title';
import styles from './update-offer.css?inline';

/** Offers the newer version of a dashboard's definition, with what it would change. Fires `dashboard-change`. */
@customElement('dash-update-offer')
export class UpdateOffer extends LitElement {
  static override styles = withControls(dialogStyles, bannerStyles, styles);

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) dashboard!: Dashboard;

  @state() private dryRun?: Resync;

  private readonly reviewing = new ActionRunner(this);
  private readonly updating = new ActionRunner(this);

  override render() {
    const version = this.dashboard.registeredVersion ?? '';
    return html`
      <div class="offer">
        <span>${t('update.available', { version })}</span>
        <button class="button" aria-disabled=${this.reviewing.busy} @click=${this.review}>
          ${t('update.review')}
        </button>
      </div>
      ${this.reviewing.banner()} ${this.dryRun ? this.dialog(this.dryRun, version) : nothing}
    `;
  }

  private dialog(dryRun: Resync, version: string) {
    return formDialog(
      {
        title: t('update.title', { version }),
        action: t('update.action'),
        className: 'wide',
        actions: this.updating,
        submit: (_, close) => this.apply(dryRun, close),
        closed: () => {
          this.dryRun = undefined;
          this.updating.dismiss();
        },
      },
      html`
        <p class="muted">${t('update.intro')}</p>
        ${dryRun.changes.length > 0 ? html`<dash-change-list .changes=${dryRun.changes}></dash-change-list>` : html`<p>${t('update.nothing')}</p>`}
        ${
          dryRun.conflicts.length > 0
            ? html`<section>
                <h3>${t('update.kept')}</h3>
                <ul>
                  ${dryRun.conflicts.map(conflictItem)}
                </ul>
              </section>`
            : nothing
        }
      `,
    );
  }

  private review() {
    if (this.reviewing.busy) return;
    void this.reviewing.run(async () => (this.dryRun = await this.api.resync(this.dashboard.id)));
  }

  /** Only what was shown is applied: if the dashboard has changed since, the update is refused. */
  private apply(dryRun: Resync, close: () => void) {
    void this.updating.run(async () => {
      await this.api.resync(dryRun.id, dryRun.version);
      close();
      emit(this, 'dashboard-change');
    });
  }
}

const conflictItem = ({ aspect, title }: Conflict) =>
  html`<li>
    <b>${title === null ? t('history.dashboard') : readableTitle(title)}</b>:
    ${t(`update.conflicts.${aspect}`)}
  </li>`;
