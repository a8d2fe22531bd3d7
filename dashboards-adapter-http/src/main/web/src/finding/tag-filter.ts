import { Task } from '@lit/task';
import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { repeat } from 'lit/directives/repeat.js';
import { Tag } from 'lucide';
import type { DashboardsApi } from '../api/dashboards-api';
import { t } from '../language/messages';
import { explain } from '../problems/problem';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { chosen } from '../ui/select';
import { withControls } from '../ui/styles';
import { WindowEvents } from '../ui/window-events';
import { placeBeside } from '../widgets/control/popup-placement';
import { matchingTags } from './matching-tags';
import styles from './tag-filter.css?inline';

const MAX_LISTED = 100;

const STEPS: Partial<Record<string, number>> = { ArrowUp: -1, ArrowDown: 1 };

/** A button that opens the tags to tick, with a search. Fires `tags-change` with the ticked ones. */
@customElement('dash-tag-filter')
export class TagFilter extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) ticked: string[] = [];

  @state() private typed = '';
  @query('.button') private opener!: HTMLElement;
  @query('[popover]') private popup!: HTMLElement;

  private readonly tags = new Task(this, { autoRun: false, task: () => this.api.tags() });

  constructor() {
    super();
    new WindowEvents(this, { scroll: () => this.place(), resize: () => this.place() });
  }

  override render() {
    return html`
      <button class="button" popovertarget="tags">${icon(Tag)}${t('tags.title')}</button>
      <div
        id="tags"
        class="card"
        popover
        role="group"
        aria-label=${t('tags.title')}
        @beforetoggle=${this.beforeToggle}
        @keydown=${this.moveFocus}
      >
        <input
          type="search"
          autofocus
          aria-label=${t('tags.search')}
          placeholder=${t('tags.search')}
          .value=${live(this.typed)}
          @input=${(event: Event) => (this.typed = chosen(event))}
        />
        ${this.tags.render({
          pending: () => html`<p class="muted" role="status">${t('loading')}</p>`,
          complete: (tags) => this.choices(tags),
          error: (error) => html`<p role="alert">${explain(error).title}</p>`,
        })}
      </div>
    `;
  }

  override focus() {
    this.opener.focus();
  }

  private choices(tags: string[]) {
    const matching = matchingTags(tags, this.typed);
    if (matching.length === 0)
      return html`<p class="muted" role="status">${t(tags.length > 0 ? 'tags.noMatch' : 'tags.none')}</p>`;
    const listed = matching.slice(0, MAX_LISTED);
    return html`
      <ul>
        ${repeat(
          this.typed ? listed : listed.sort(new Intl.Collator(undefined, { numeric: true }).compare),
          (tag) => tag,
          (tag) => this.choice(tag),
        )}
      </ul>
      ${matching.length > MAX_LISTED ? html`<p class="muted">${t('tags.more')}</p>` : nothing}
    `;
  }

  private choice(tag: string) {
    const isTicked = this.ticked.includes(tag);
    const toggle = () =>
      emit(
        this,
        'tags-change',
        isTicked ? this.ticked.filter((other) => other !== tag) : [...this.ticked, tag],
      );
    return html`<li>
      <label><input type="checkbox" .checked=${live(isTicked)} @change=${toggle} />${tag}</label>
    </li>`;
  }

  private beforeToggle({ newState }: ToggleEvent) {
    // The browser does not give the focus back within a shadow root.
    if (this.popup.matches(':focus-within')) this.focus();
    if (newState !== 'open') return;
    this.typed = '';
    placeBeside(this.popup, this.opener);
    void this.tags.run();
  }

  private place() {
    if (this.popup.matches(':popover-open')) placeBeside(this.popup, this.opener);
  }

  private moveFocus(event: KeyboardEvent) {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const inputs = [...this.popup.querySelectorAll('input')];
    inputs[inputs.indexOf(event.target as HTMLInputElement) + step]?.focus();
  }
}
