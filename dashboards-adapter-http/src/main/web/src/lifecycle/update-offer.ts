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

  @state() private trial?: Resync;

  private readonly trying = new ActionRunner(this);
  private readonly updating = new ActionRunner(this);

  override render() {
    const version = this.dashboard.registeredVersion ?? '';
    return html`
      <div class="offer">
        <span>${t('update.available', { version })}</span>
        <button class="button" aria-disabled=${this.trying.busy} @click=${this.review}>
          ${t('update.review')}
        </button>
      </div>
      ${this.trying.banner()} ${this.trial ? this.dialog(this.trial, version) : nothing}
    `;
  }

  private dialog(trial: Resync, version: string) {
    return formDialog(
      {
        title: t('update.title', { version }),
        action: t('update.action'),
        look: 'wide',
        actions: this.updating,
        submit: (_, close) => this.apply(trial, close),
        closed: () => {
          this.trial = undefined;
          this.updating.dismiss();
        },
      },
      html`
        <p class="muted">${t('update.intro')}</p>
        ${trial.changes.length > 0 ? html`<dash-change-list .changes=${trial.changes}></dash-change-list>` : html`<p>${t('update.nothing')}</p>`}
        ${
          trial.conflicts.length > 0
            ? html`<section>
                <h3>${t('update.kept')}</h3>
                <ul>
                  ${trial.conflicts.map(conflictItem)}
                </ul>
              </section>`
            : nothing
        }
      `,
    );
  }

  private review() {
    if (this.trying.busy) return;
    void this.trying.run(async () => (this.trial = await this.api.resync(this.dashboard.id)));
  }

  /** Only what was shown is applied: if the dashboard has changed since, the update is refused. */
  private apply(trial: Resync, close: () => void) {
    void this.updating.run(async () => {
      await this.api.resync(trial.id, trial.version);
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
