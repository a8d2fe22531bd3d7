import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { guard } from 'lit/directives/guard.js';
import { styleMap } from 'lit/directives/style-map.js';
import { CloudOff, LayoutDashboard, Maximize, Pause, SkipForward, X } from 'lucide';
import type { DashboardsApi } from '../api/dashboards-api';
import { dashboardCaption } from '../dashboard/dashboard-caption';
import '../dashboard/dashboard-grid';
import { describeFilter } from '../filters/filter';
import { formatInstant } from '../format/dates';
import { t } from '../language/messages';
import { explain } from '../problems/problem';
import { problemNotice, signInButton } from '../problems/problem-view';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { iconButton } from '../ui/icon-button';
import { withControls } from '../ui/styles';
import { WindowEvents } from '../ui/window-events';
import { enterFullScreen } from './full-screen';
import { Kiosk } from './kiosk';
import { rotationOf } from './wall-address';
import { readPublic, readSignedIn } from './wall-dashboard';
import styles from './wall-display.css?inline';
import { fitGrid } from './wall-layout';
import { WallPlayer, type Playlist } from './wall-player';
import type { WallScreen } from './wall-screen';

const IDLE_MILLISECONDS = 3_000;

/** A public link, or a dashboard of someone who is signed in. Without a uid it is their own page. */
export type WallSubject = { token: string } | { api: DashboardsApi; uid?: string };

/** Dashboards on a screen that nobody operates. Fires `wall-exit`. */
@customElement('dash-wall')
export class WallDisplay extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) subject!: WallSubject;
  @property({ attribute: false }) search = '';

  @state() private space = { width: 0, height: 0 };
  @state() private isIdle = true;
  @query('.stage') private stage!: HTMLElement;

  private idleTimer?: ReturnType<typeof setTimeout>;
  private readonly kiosk = new Kiosk(this);
  private readonly player = new WallPlayer(
    this,
    () => this.playlist(),
    () => this.kiosk.recover(),
  );
  private readonly sizes = new ResizeObserver(([entry]) => (this.space = entry?.contentRect ?? this.space));

  constructor() {
    super();
    new WindowEvents(this, {
      pointermove: () => this.wake(),
      pointerdown: () => this.wake(),
      keydown: ({ key }) => (key === 'Escape' ? emit(this, 'wall-exit') : this.wake()),
    });
  }

  override firstUpdated() {
    this.sizes.observe(this.stage);
  }

  override updated() {
    document.title = this.player.screen?.dashboard.title ?? t('wall.open');
  }

  override render() {
    const { screen, error } = this.player;
    return html`
      <main class="${this.isIdle ? 'idle' : ''} ${error && screen ? 'stale' : ''}">
        <header>${screen ? heading(screen) : nothing}${this.buttons()}</header>
        <div role="status">${screen && error ? staleBanner(screen, error) : nothing}</div>
        <div class="stage" tabindex="0" role="group" aria-label=${t('wall.open')}>${this.content()}</div>
      </main>
    `;
  }

  private content() {
    const { screen, error } = this.player;
    if (!screen && !error) return html`<div class="skeleton" role="status" aria-label=${t('loading')}></div>`;
    if (!screen) {
      const problem = explain(error);
      const isSignedOut = problem.kind === 'signedOut';
      return problemNotice(
        isSignedOut ? problem : { ...problem, hint: t('wall.retrying') },
        (isSignedOut && signInButton()) || nothing,
      );
    }
    const {
      dashboard: { layout, viewer },
      rendered,
      settings,
      fields,
    } = screen;
    if (rendered.widgets.length === 0)
      return html`<dash-page-notice
        .shape=${LayoutDashboard}
        .heading=${t(screen.tabTitle ? 'dashboard.emptyTab' : 'dashboard.empty')}
      ></dash-page-notice>`;
    const fit = fitGrid(rendered.widgets, layout.layoutRowHeight, this.space);
    const context = {
      settings,
      mapProviders: viewer?.mapProviders ?? [],
      sortable: false,
      isDisplayOnly: true,
    };
    return html`<dash-grid
      class=${fit ? 'fitted' : ''}
      style=${styleMap({ zoom: fit?.zoom, height: fit && `${fit.height}px` })}
      .dashboard=${layout}
      .rendered=${rendered}
      .context=${guard([JSON.stringify(context)], () => context)}
      .fields=${fields}
    ></dash-grid>`;
  }

  private buttons() {
    const { player } = this;
    return html`<div class="buttons card">
      ${player.rotates ? iconButton(t('wall.pause'), Pause, () => player.togglePause(), { pressed: player.isPaused }) : nothing}
      ${player.rotates ? iconButton(t('wall.next'), SkipForward, () => player.next()) : nothing}
      ${document.fullscreenEnabled ? iconButton(t('wall.fullScreen'), Maximize, enterFullScreen) : nothing}
      ${iconButton(t('wall.exit'), X, () => emit(this, 'wall-exit'))}
    </div>`;
  }

  private playlist(): Playlist {
    const { subject, search } = this;
    if ('token' in subject) return { search, dashboards: [() => readPublic(subject.token)] };
    const uids = [subject.uid, ...rotationOf(search).then];
    return { search, dashboards: uids.map((uid) => () => readSignedIn(subject.api, uid)) };
  }

  private wake() {
    this.isIdle = false;
    clearTimeout(this.idleTimer);
    this.idleTimer = setTimeout(() => (this.isIdle = true), IDLE_MILLISECONDS);
  }
}

/** No chip or control shows the filters, so the caption names them. */
function heading({ dashboard: { title, viewer }, tabTitle, rendered, fields, settings }: WallScreen) {
  const filters = [
    ...Object.entries(viewer?.lockedFilters ?? {}),
    ...Object.entries(rendered.request.filters),
  ];
  const words = filters.map(([key, value]) => describeFilter(key, value, fields, settings));
  return html`
    <h1>${title}${tabTitle ? html` <span class="muted">· ${tabTitle}</span>` : nothing}</h1>
    <p class="muted">${[...words, dashboardCaption('all', rendered, settings)].join(' · ')}</p>
  `;
}

function staleBanner({ rendered, settings }: WallScreen, error: unknown) {
  return html`<p class="banner bad">
    ${icon(CloudOff)}
    <span
      ><b>${t('wall.stale', { when: formatInstant(rendered.renderedAt, settings) })}</b>
      ${explain(error).title}. ${t('wall.retrying')}</span
    >
  </p>`;
}
