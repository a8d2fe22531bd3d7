import { html, noChange, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { Globe, Share2 } from 'lucide';
import type { Dashboard, FilterableField } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import type { RenderedWidget } from '../api/rendering';
import {
  changeShare,
  createShare,
  findShare,
  revokeShare,
  rotateShare,
  type Share,
  type ShareSettings,
} from '../api/shares-api';
import type { LockedFilters } from '../api/viewer';
import { renderRequest, type Selection } from '../dashboard/selection';
import { sharedViews, tabsSummary } from './shared-tabs';
import { replacedBy, withFilters } from '../filters/merge-filters';
import { describeFilter, withoutFilter, type Filters } from '../filters/filter';
import '../filters/filter-chips';
import '../filters/filter-dialog';
import { regionalSettings, withZoneFallback } from '../format/regional-settings';
import { t } from '../language/messages';
import bannerStyles from '../problems/problem-banner.css?inline';
import { isConfirmed } from '../ui/confirmation';
import dialogStyles from '../ui/dialog.css?inline';
import { icon } from '../ui/icon';
import { withControls } from '../ui/styles';
import { ToolbarDialog } from '../ui/toolbar-dialog';
import { readableTitle } from '../widgets/widget-title';
import './copy-field';
import './expiry-field';
import type { ExpiryField } from './expiry-field';
import { inWords, linkSummary } from './link-summary';
import { locksOf, missingLocks, storableLocks, widgetsHiddenBy } from './locks';
import styles from './share-dialog.css?inline';
import { embedSnippet, shareLink } from './share-link';
import { shareState, stateBadge } from './share-state';

/** The Share button and its dialog. Each change is saved at once, and what is shown is what the server stored. */
@customElement('dash-share-dialog')
export class ShareDialog extends ToolbarDialog {
  static override styles = withControls(dialogStyles, bannerStyles, styles);

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) dashboard!: Dashboard;
  /** What is on the screen. Its filters are offered as locks. */
  @property({ attribute: false }) selection!: Selection;

  /** Null if the dashboard is not shared. */
  @state() private share: Share | null = null;
  @state() private fields: FilterableField[] = [];
  /** The keys of the offered locks that the user does not want. */
  @state() private unticked: string[] = [];
  /** The link's widgets, rendered with the filters on the screen. */
  @state() private widgets: RenderedWidget[] = [];
  @query('dash-expiry-field') private expiry?: ExpiryField;

  protected readonly shape = Share2;
  protected readonly topic = 'sharing';

  private get regional() {
    return regionalSettings(this.dashboard.timeZone);
  }

  private get offered(): LockedFilters {
    const wanted = locksOf(this.selection.filters, this.fields, this.regional.timeZone);
    return missingLocks(wanted, this.share?.lockedFilters ?? {});
  }

  private get ticked(): LockedFilters {
    return this.unticked.reduce(withoutFilter, this.offered);
  }

  protected async load() {
    this.unticked = [];
    [this.share, this.fields, this.widgets] = await Promise.all([
      findShare(this.dashboard.uid),
      this.api.fields(this.dashboard.id, this.regional.locale),
      this.filteredWidgets(),
    ]);
  }

  /** Only a render tells which widget cannot apply which filter. The one on the screen is of one tab only. */
  private async filteredWidgets() {
    if (Object.keys(this.selection.filters).length === 0) return [];
    const renders = await withZoneFallback(
      () => this.regional,
      (settings) =>
        Promise.all(
          sharedViews(this.dashboard).map((viewName) =>
            this.api
              .renders(this.dashboard.id)
              .render({ ...renderRequest(this.selection, settings), viewName }, {}),
          ),
        ),
    );
    return renders.flatMap(({ widgets }) => widgets);
  }

  protected hasInput() {
    return this.expiry?.hasInput ?? false;
  }

  protected content() {
    return html`
      <div class="sections">
        <p class="note warning">${icon(Globe)}${t('sharing.warning')}</p>
        ${this.dashboard.status === 'Archived' ? html`<p class="note bad">${t('sharing.archived')}</p>` : nothing}
        ${this.share ? [this.summary(this.share), this.offer()] : [this.offer(), this.summary({ lockedFilters: this.ticked, timeSelectionEnabled: false })]}
        ${this.share ? [this.link(this.share), this.settings(this.share), this.locks(this.share)] : nothing}
      </div>
      <footer>${this.lifecycleButtons()}</footer>
    `;
  }

  private summary(settings: Pick<ShareSettings, 'lockedFilters' | 'timeSelectionEnabled'>) {
    return html`<p class="summary" aria-live="polite">
      ${linkSummary(settings, this.dashboard, this.fields, this.regional)}
      ${tabsSummary(this.dashboard, this.selection.view)}
    </p>`;
  }

  private offer() {
    const { share, offered, ticked } = this;
    if (Object.keys(offered).length === 0) return nothing;
    const hidden = widgetsHiddenBy(Object.keys(ticked), this.widgets).map(({ title }) =>
      readableTitle(title),
    );
    const isDisabled = Object.keys(ticked).length === 0;
    return html`
      <fieldset>
        <legend>${t(share ? 'sharing.offer.notLocked' : 'sharing.offer.title')}</legend>
        ${Object.entries(offered).map(([key, value]) => this.offeredLock(key, value))}
        <p class="hint muted" aria-live="polite">
          ${hidden.length > 0 ? t('sharing.offer.hiddenWidgets', { widgets: inWords(hidden) }) : nothing}
        </p>
        ${
          share
            ? html`<button
                class="button primary"
                aria-disabled=${isDisabled}
                @click=${() => isDisabled || this.lock(ticked)}
              >
                ${t('sharing.offer.lock')}
              </button>`
            : nothing
        }
      </fieldset>
    `;
  }

  private offeredLock(key: string, value: string | string[]) {
    const present = this.share?.lockedFilters ?? {};
    const replaced = replacedBy(present, key).map((old) =>
      describeFilter(old, present[old] ?? '', this.fields, this.regional),
    );
    const isTicked = !this.unticked.includes(key);
    return html`
      <label class="toggle">
        <input
          type="checkbox"
          .checked=${live(isTicked)}
          @change=${() => (this.unticked = isTicked ? [...this.unticked, key] : this.unticked.filter((other) => other !== key))}
        />
        ${describeFilter(key, value, this.fields, this.regional)}
      </label>
      ${replaced.length > 0 ? html`<p class="hint muted">${t('filters.replaces', { filter: replaced.join('; ') })}</p>` : nothing}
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
    const settings = this.regional;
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
          .filters=${share.lockedFilters ?? {}}
          .settings=${settings}
          @filter-add=${({ detail }: CustomEvent<Filters>) => this.lock(detail)}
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
    const { ticked } = this;
    void this.actions.run(
      async () => (this.share ??= await createShare(this.dashboard.uid, storableLocks(ticked))),
    );
  }

  private lock(added: LockedFilters) {
    this.change(({ lockedFilters }) => ({
      lockedFilters: storableLocks(withFilters(lockedFilters ?? {}, added)),
    }));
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
