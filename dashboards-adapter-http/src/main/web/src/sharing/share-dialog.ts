import { html, noChange, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { Globe, Share2 } from 'lucide';
import type { Dashboard, FilterableField } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import {
  changeShare,
  createShare,
  findShare,
  revokeShare,
  rotateShare,
  type Share,
  type ShareSettings,
} from '../api/shares-api';
import { withoutFilter, type Filters } from '../filters/filter';
import '../filters/filter-chips';
import '../filters/filter-dialog';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import bannerStyles from '../problems/problem-banner.css?inline';
import { isConfirmed } from '../ui/confirmation';
import dialogStyles from '../ui/dialog.css?inline';
import { icon } from '../ui/icon';
import { withControls } from '../ui/styles';
import { ToolbarDialog } from '../ui/toolbar-dialog';
import './copy-field';
import './expiry-field';
import type { ExpiryField } from './expiry-field';
import styles from './share-dialog.css?inline';
import { embedSnippet, shareLink } from './share-link';
import { shareState, stateBadge } from './share-state';

/** The Share button and its dialog. Each change is saved at once, and what is shown is what the server stored. */
@customElement('dash-share-dialog')
export class ShareDialog extends ToolbarDialog {
  static override styles = withControls(dialogStyles, bannerStyles, styles);

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) dashboard!: Dashboard;

  /** Null if the dashboard is not shared. */
  @state() private share: Share | null = null;
  @state() private fields: FilterableField[] = [];
  @query('dash-expiry-field') private expiry?: ExpiryField;

  protected readonly shape = Share2;
  protected readonly topic = 'sharing';

  protected async load() {
    [this.share, this.fields] = await Promise.all([
      findShare(this.dashboard.uid),
      this.api.fields(this.dashboard.id, regionalSettings().locale),
    ]);
  }

  protected hasInput() {
    return this.expiry?.hasInput ?? false;
  }

  protected content() {
    return html`
      <div class="sections">
        <p class="note warning">${icon(Globe)}${t('sharing.warning')}</p>
        ${this.dashboard.status === 'Archived' ? html`<p class="note bad">${t('sharing.archived')}</p>` : nothing}
        ${this.share ? [this.link(this.share), this.settings(this.share), this.locks(this.share)] : nothing}
      </div>
      <footer>${this.lifecycleButtons()}</footer>
    `;
  }

  private link(share: Share) {
    const link = shareLink(share.accessToken);
    const state = shareState({ ...share, dashboardStatus: this.dashboard.status });
    return html`
      <div class="state">
        <p role="status">
          ${stateBadge(state)} <span class="muted">${t(`sharing.stateHints.${state}`)}</span>
        </p>
        <button class="button" @click=${() => this.change(() => ({ isEnabled: !share.isEnabled }))}>
          ${share.isEnabled ? t('sharing.pause') : t('sharing.resume')}
        </button>
      </div>
      <dash-copy-field
        .label=${t('sharing.link')}
        .copyLabel=${t('sharing.copyLink')}
        .value=${link}
      ></dash-copy-field>
      <dash-copy-field
        .label=${t('sharing.snippet')}
        .copyLabel=${t('sharing.copySnippet')}
        .value=${embedSnippet(link, this.dashboard.name)}
      ></dash-copy-field>
    `;
  }

  private settings(share: Share) {
    const toggle = (setting: 'timeSelectionEnabled' | 'annotationsEnabled', label: string) => html`
      <label class="toggle">
        <input
          type="checkbox"
          .checked=${this.actions.busy ? noChange : live(share[setting])}
          @change=${({ target }: Event) => this.change(() => ({ [setting]: (target as HTMLInputElement).checked }))}
        />
        ${label}
      </label>
    `;
    return html`
      <section>
        ${toggle('timeSelectionEnabled', t('sharing.timeSelection'))}
        ${toggle('annotationsEnabled', t('sharing.annotations'))}
      </section>
      <dash-expiry-field
        .expiresAt=${share.expiresAt}
        @expiry-change=${({ detail }: CustomEvent<string | null>) => this.change(() => ({ expiresAt: detail }))}
      ></dash-expiry-field>
    `;
  }

  private locks(share: Share) {
    if (this.fields.length === 0 && !share.lockedFilters) return nothing;
    const settings = regionalSettings(this.dashboard.timeZone);
    const lock = ({ detail }: CustomEvent<Filters>) =>
      this.change(({ lockedFilters }) => ({ lockedFilters: { ...lockedFilters, ...detail } }));
    const unlock = ({ detail }: CustomEvent<string>) =>
      this.change(({ lockedFilters }) => {
        const kept = withoutFilter(lockedFilters ?? {}, detail);
        return { lockedFilters: Object.keys(kept).length > 0 ? kept : null };
      });
    return html`
      <section>
        <h3>${t('sharing.lockedFilters')}</h3>
        <p class="hint muted">${t('sharing.lockedFiltersHint')}</p>
        <dash-filter-chips
          .filters=${share.lockedFilters ?? {}}
          .fields=${this.fields}
          .settings=${settings}
          @filter-remove=${unlock}
        ></dash-filter-chips>
        <dash-filter-dialog
          .label=${t('sharing.lockFilter')}
          .fields=${this.fields}
          .timeZone=${settings.timeZone}
          @filter-add=${lock}
        ></dash-filter-dialog>
      </section>
    `;
  }

  private lifecycleButtons() {
    if (!this.share)
      return html`<button class="button primary" @click=${this.create}>${t('sharing.create')}</button>`;
    return html`
      <button class="button" @click=${this.rotate}>${t('sharing.rotate')}</button>
      <button class="button bad" @click=${this.revoke}>${t('sharing.revoke')}</button>
    `;
  }

  private create() {
    void this.actions.run(async () => (this.share ??= await createShare(this.dashboard.uid)));
  }

  private change(settings: (share: Share) => Partial<ShareSettings>) {
    this.replace((share) => changeShare(share, settings(share)));
  }

  private async rotate() {
    if (await isConfirmed('sharing.rotateQuestion')) this.replace(rotateShare);
  }

  private async revoke() {
    if (await isConfirmed('sharing.revokeQuestion'))
      this.replace((share) => revokeShare(share).then(() => null));
  }

  /** Reads the share only when its turn comes, so that quick changes build on each other. */
  private replace(request: (share: Share) => Promise<Share | null>) {
    void this.actions.run(async () => (this.share &&= await request(this.share)));
  }
}
