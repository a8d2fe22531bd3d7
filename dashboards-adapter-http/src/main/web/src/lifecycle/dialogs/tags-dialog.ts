import { html, nothing, unsafeCSS } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { Plus } from 'lucide';
import { t } from '../../language/messages';
import { formDialog } from '../../ui/form-dialog';
import { icon } from '../../ui/icon';
import { chosen } from '../../ui/select';
import { removableTags } from '../../finding/labels';
import labelStyles from '../../finding/labels.css?inline';
import { matchingTags } from '../../finding/matching-tags';
import { DashboardDialog } from './dashboard-dialog';
import styles from './tags-dialog.css?inline';

const MAX_TAGS = 50;
const MAX_TAG_LENGTH = 50;
const MAX_SUGGESTIONS = 8;

/** Adds and removes the dashboard's tags. Only those changes are saved, so that what others did meanwhile stays. */
@customElement('dash-tags-dialog')
export class TagsDialog extends DashboardDialog {
  static override styles = [...DashboardDialog.styles, unsafeCSS(labelStyles), unsafeCSS(styles)];

  /** The tags that other dashboards have, the most used first. */
  @property({ attribute: false }) known: string[] = [];

  @state() private added: string[] = [];
  @state() private removed: string[] = [];
  @state() private typed = '';
  @query('input') private input!: HTMLInputElement;

  override render() {
    const tags = this.applyTo(this.dashboard.tags);
    const suggestions = matchingTags(this.known, this.typed).filter((tag) => !tags.includes(tag));
    return formDialog(
      {
        title: t('tags.edit'),
        action: t('save'),
        className: 'wide',
        actions: this.actions,
        submit: () => this.save(),
        hasInput: () => this.added.length + this.removed.length > 0 || this.typed.trim() !== '',
        closed: this.closed,
      },
      html`
        ${tags.length > 0 ? removableTags(tags, (tag) => this.removeTag(tag)) : html`<p class="muted">${t('tags.none')}</p>`}
        ${tags.length > MAX_TAGS ? html`<p role="alert">${t('tags.full', { count: MAX_TAGS })}</p>` : nothing}
        <label for="tag">${t('tags.new')}</label>
        <div class="entry">
          <input
            id="tag"
            maxlength=${MAX_TAG_LENGTH}
            autocomplete="off"
            autofocus
            .value=${live(this.typed)}
            @input=${(event: Event) => (this.typed = chosen(event))}
            @keydown=${this.press}
          />
          <button type="button" class="button" @click=${() => this.addTag(this.typed)}>
            ${t('tags.add')}
          </button>
        </div>
        <ul class="labels suggestions">
          ${suggestions.slice(0, MAX_SUGGESTIONS).map((tag) => this.suggestion(tag))}
        </ul>
      `,
    );
  }

  private suggestion(tag: string) {
    return html`<li>
      <button
        type="button"
        class="label"
        aria-label=${t('tags.addNamed', { tag })}
        @click=${() => this.addTag(tag)}
      >
        ${icon(Plus)}<span class="one-line">${tag}</span>
      </button>
    </li>`;
  }

  private applyTo(tags: string[]) {
    return [...new Set([...tags.filter((tag) => !this.removed.includes(tag)), ...this.added])];
  }

  /** Enter adds what was typed, and saves once there is nothing to add. */
  private press(event: KeyboardEvent) {
    if (event.key !== 'Enter' || event.isComposing || this.typed.trim() === '') return;
    event.preventDefault();
    this.addTag(this.typed);
  }

  private addTag(text: string) {
    const tag = text.trim();
    if (tag) this.added = [...this.added, tag];
    this.typed = '';
    this.input.focus();
  }

  private removeTag(tag: string) {
    this.added = this.added.filter((other) => other !== tag);
    if (this.dashboard.tags.includes(tag)) this.removed = [...this.removed, tag];
    this.input.focus();
  }

  private save() {
    this.addTag(this.typed);
    this.change(async () => {
      const current = await this.api.byId(this.dashboard.id);
      await this.api.setTags(current, this.applyTo(current.tags));
    });
  }
}
