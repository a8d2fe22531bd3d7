import { Task } from '@lit/task';
import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import type { Dashboard } from '../api/dashboard';
import { listVersions, type Version } from '../api/history-api';
import { formatInstant } from '../format/dates';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import { problemView } from '../problems/problem-view';
import { emit } from '../ui/emit';
import { withControls } from '../ui/styles';
import styles from './version-list.css?inline';
import { versionMessage } from './version-message';

const PAGE_SIZE = 20;

/** Who changed what, and when. Fires `version-choose` and `version-compare` with a version's number. */
@customElement('dash-version-list')
export class VersionList extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) dashboard!: Dashboard;
  @property({ attribute: false }) chosen = 0;
  @property({ attribute: false }) compared?: number;

  /** Where each page after the first starts. Old versions may have been pruned, so there is no total to page by. */
  @state() private starts: number[] = [];
  @query('ul') private list?: HTMLElement;

  private readonly settings = regionalSettings();
  private readonly versions = new Task(this, {
    args: () => [this.starts.at(-1) ?? this.dashboard.version],
    // One more than a page tells whether another page follows.
    task: ([start]) => listVersions(this.dashboard, PAGE_SIZE + 1, start),
    onComplete: () => this.list?.scrollTo({ top: 0 }),
  });

  override render() {
    const { error, value: versions } = this.versions;
    if (error) return problemView(error, () => this.versions.run());
    if (!versions) return html`<div class="skeleton" role="status" aria-label=${t('loading')}></div>`;
    const next = versions[PAGE_SIZE]?.version;
    const newer = this.starts.length > 0 ? this.starts.slice(0, -1) : undefined;
    const older = next && next !== this.starts.at(-1) ? [...this.starts, next] : undefined;
    return html`
      <ul>
        ${versions.slice(0, PAGE_SIZE).map((version) => this.entry(version))}
      </ul>
      ${newer || older ? html`<footer>${this.step(t('history.newer'), newer)}${this.step(t('history.older'), older)}</footer>` : nothing}
    `;
  }

  private entry({ version, created, createdBy, message }: Version) {
    return html`
      <li class=${version === this.chosen || version === this.compared ? 'shown' : ''}>
        <div>
          <button
            class="choose"
            aria-pressed=${version === this.chosen}
            @click=${() => emit(this, 'version-choose', version)}
          >
            ${t('history.version', { version })}
          </button>
          ${version === this.dashboard.version ? html`<span class="badge good">${t('history.current')}</span>` : nothing}
          ${message ? html`<p>${versionMessage(message)}</p>` : nothing}
          <p class="muted">
            ${createdBy} · <time datetime=${created}>${formatInstant(created, this.settings)}</time>
          </p>
        </div>
        ${version === this.chosen ? nothing : this.compareButton(version)}
      </li>
    `;
  }

  private compareButton(version: number) {
    const pressed = version === this.compared;
    return html`
      <button
        class="button ${pressed ? 'primary' : ''}"
        aria-label=${t('history.compareWith', { version, other: this.chosen })}
        title=${t('history.compareWith', { version, other: this.chosen })}
        aria-pressed=${pressed}
        @click=${() => emit(this, 'version-compare', version)}
      >
        ${t('history.compare')}
      </button>
    `;
  }

  private step(label: string, starts: number[] | undefined) {
    return html`<button
      class="button"
      aria-disabled=${!starts}
      @click=${() => (this.starts = starts ?? this.starts)}
    >
      ${label}
    </button>`;
  }
}
