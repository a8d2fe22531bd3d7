import { Task } from '@lit/task';
import { html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { Presentation } from 'lucide';
import type { DashboardSummary } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import { selectionFromSearch } from '../dashboard/selection';
import { allTabs, firstTab, viewNameOf, type TabbedLayout } from '../dashboard/tabs';
import { t } from '../language/messages';
import { explain } from '../problems/problem';
import '../sharing/copy-field';
import dialogStyles from '../ui/dialog.css?inline';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { cancelModal, closeModal, modal } from '../ui/modal';
import { debounce } from '../ui/pause';
import { chosen } from '../ui/select';
import { withControls } from '../ui/styles';
import { enterFullScreen } from './full-screen';
import { SECONDS, wallSearch } from './wall-address';
import styles from './wall-dialog.css?inline';

/** The toolbar's way to a wall display. Fires `wall-start` with the query string of its address. */
@customElement('dash-wall-dialog')
export class WallDialog extends LitElement {
  static override styles = withControls(dialogStyles, styles);

  @property({ attribute: false }) dashboard!: TabbedLayout & { uid?: string };
  /** Missing unless the viewer may list other dashboards. */
  @property({ attribute: false }) api?: DashboardsApi;

  @state() private isOpen = false;
  @state() private showsAllTabs = true;
  @state() private seconds = SECONDS.usual;
  @state() private others: DashboardSummary[] = [];
  @state() private query = '';

  private readonly found = new Task(this, {
    args: () => [this.isOpen && this.api, this.query] as const,
    task: async ([api, query], { signal }) => {
      if (query) await debounce(signal);
      return api ? (await api.list({ query: query || undefined, page: 0 })).items : undefined;
    },
  });

  private get hasTabs() {
    return allTabs(this.dashboard).length > 1;
  }

  private get search() {
    const { dashboard, seconds, others } = this;
    const tab = viewNameOf(dashboard, selectionFromSearch(location.search, null).view) ?? firstTab(dashboard);
    const then = others.map(({ uid }) => uid);
    return wallSearch(
      location.search,
      { seconds, then },
      this.hasTabs && !this.showsAllTabs ? tab : undefined,
    );
  }

  override render() {
    const label = t('wall.open');
    return html`
      <button class="button square" aria-label=${label} title=${label} @click=${() => (this.isOpen = true)}>
        ${icon(Presentation)}
      </button>
      ${this.isOpen ? modal({ title: label, className: 'wide', closed: () => (this.isOpen = false) }, this.form()) : nothing}
    `;
  }

  private form() {
    const rotates = (this.hasTabs && this.showsAllTabs) || this.others.length > 0;
    return html`<form @submit=${this.start}>
      <p class="muted">${t('wall.intro')}</p>
      ${this.hasTabs ? checkbox(t('wall.allTabs'), this.showsAllTabs, () => (this.showsAllTabs = !this.showsAllTabs)) : nothing}
      ${this.api ? this.otherDashboards() : nothing} ${rotates ? this.secondsField() : nothing}
      <dash-copy-field
        .label=${t('wall.address')}
        .copyLabel=${t('wall.copyAddress')}
        .value=${location.origin + location.pathname + this.search}
      ></dash-copy-field>
      <footer>
        <button type="button" class="button" @click=${cancelModal}>${t('cancel')}</button>
        <button class="button primary" autofocus>${t('wall.start')}</button>
      </footer>
    </form>`;
  }

  /** Those that are ticked stay in the list, whatever is searched for. */
  private otherDashboards() {
    const {
      others,
      found: { value: found, error },
    } = this;
    const has = (list: DashboardSummary[], one: DashboardSummary) => list.some(({ uid }) => uid === one.uid);
    const matches = (found ?? []).filter(
      ({ uid, status }) => uid !== this.dashboard.uid && status !== 'Archived',
    );
    const listed = [...others.filter((other) => !has(matches, other)), ...matches];
    const toggle = (one: DashboardSummary) =>
      (this.others = has(others, one) ? others.filter(({ uid }) => uid !== one.uid) : [...others, one]);
    return html`<fieldset>
      <legend>${t('wall.others')}</legend>
      <input
        type="search"
        aria-label=${t('wall.search')}
        placeholder=${t('wall.search')}
        .value=${this.query}
        @input=${(event: Event) => (this.query = chosen(event))}
        @keydown=${(event: KeyboardEvent) => event.key === 'Enter' && event.preventDefault()}
      />
      <div class="list">
        ${repeat(
          listed,
          ({ uid }) => uid,
          (one) => checkbox(one.name, has(others, one), () => toggle(one)),
        )}
        ${error ? html`<p role="alert">${explain(error).title}</p>` : nothing}
        ${found && matches.length === 0 ? html`<p class="muted">${t('wall.noOthers')}</p>` : nothing}
      </div>
    </fieldset>`;
  }

  private secondsField() {
    return html`<label for="seconds">${t('wall.seconds')}</label>
      <input
        id="seconds"
        type="number"
        required
        min=${SECONDS.min}
        max=${SECONDS.max}
        .defaultValue=${String(this.seconds)}
        @input=${(event: Event) => (this.seconds = Number(chosen(event)) || SECONDS.usual)}
      />`;
  }

  private start(event: SubmitEvent) {
    event.preventDefault();
    closeModal(event.target as Element);
    enterFullScreen();
    emit(this, 'wall-start', this.search);
  }
}

const checkbox = (label: string, checked: boolean, toggle: () => unknown) =>
  html`<label class="check"
    ><input type="checkbox" .checked=${live(checked)} @change=${toggle} /><span>${label}</span></label
  >`;
