import { html } from 'lit';
import { customElement, property, queryAll, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { Flag, Trash2 } from 'lucide';
import { addAnnotation, deleteAnnotation, listAnnotations, type Annotation } from '../api/annotations-api';
import type { Dashboard } from '../api/dashboard';
import { zoneName } from '../format/dates';
import { fromLocalTime, LATEST_LOCAL_TIME, toLocalTime } from '../format/local-time';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import bannerStyles from '../problems/problem-banner.css?inline';
import dialogStyles from '../ui/dialog.css?inline';
import { emit } from '../ui/emit';
import { iconButton } from '../ui/icon-button';
import { withControls } from '../ui/styles';
import { ToolbarDialog } from '../ui/toolbar-dialog';
import { annotationTime } from './annotation-time';
import styles from './annotations-dialog.css?inline';

/** Adds and deletes a dashboard's annotations, in the zone of its charts. Fires `annotations-change`. */
@customElement('dash-annotations-dialog')
export class AnnotationsDialog extends ToolbarDialog {
  static override styles = withControls(dialogStyles, bannerStyles, styles);

  @property({ attribute: false }) dashboard!: Dashboard;

  @state() private annotations: Annotation[] = [];
  @state() private start = '';
  @state() private isAdding = false;
  @state() private deleting: Annotation['id'][] = [];
  @queryAll('input[name]') private inputs!: NodeListOf<HTMLInputElement>;

  protected readonly shape = Flag;
  protected readonly topic = 'annotations';

  private get settings() {
    return regionalSettings(this.dashboard.timeZone);
  }

  protected async load() {
    this.start = toLocalTime(new Date(), this.settings.timeZone);
    this.annotations = await listAnnotations(this.dashboard.uid);
  }

  protected hasInput() {
    return !this.isAdding && [...this.inputs].some(({ value }) => value !== '');
  }

  protected content() {
    return html`
      <p class="muted">${t('annotations.intro', { zone: zoneName(this.settings.timeZone) })}</p>
      <form @submit=${this.add}>
        <label
          >${t('annotations.text')}<input name="text" required pattern=".*\\S.*" autocomplete="off"
        /></label>
        <div class="times">
          <label>
            ${t('annotations.start')}
            <input
              type="datetime-local"
              required
              max=${LATEST_LOCAL_TIME}
              .value=${this.start}
              @change=${({ target }: Event) => (this.start = (target as HTMLInputElement).value)}
            />
          </label>
          <label
            >${t('annotations.end')}<input
              name="end"
              type="datetime-local"
              min=${this.start}
              max=${LATEST_LOCAL_TIME}
          /></label>
        </div>
        <footer>
          <button class="button primary" aria-disabled=${this.isAdding}>${t('annotations.add')}</button>
        </footer>
      </form>
      ${this.list(this.annotations)}
    `;
  }

  private list(annotations: Annotation[]) {
    if (annotations.length === 0) return html`<p class="list muted">${t('annotations.none')}</p>`;
    const { settings } = this;
    return html`
      <ul class="list" aria-label=${t('annotations.title')}>
        ${repeat(
          annotations,
          ({ id }) => id,
          (annotation) => html`
            <li>
              <div>
                <p>${annotation.text}</p>
                <p class="muted">${[annotationTime(annotation, settings), ...annotation.tags].join(' · ')}</p>
              </div>
              ${iconButton(t('annotations.delete', { text: annotation.text }), Trash2, () => this.delete(annotation), { disabled: this.deleting.includes(annotation.id) })}
            </li>
          `,
        )}
      </ul>
    `;
  }

  private async add(event: Event) {
    event.preventDefault();
    if (this.isAdding) return;
    const form = event.target as HTMLFormElement;
    const typed = new FormData(form);
    const epoch = (local: string) => fromLocalTime(local, this.settings.timeZone).getTime();
    const annotation = {
      text: String(typed.get('text')).trim(),
      time: epoch(this.start),
      timeEnd: epoch(String(typed.get('end')) || this.start),
      tags: [],
    };
    this.isAdding = true;
    await this.save(async () => {
      await addAnnotation(this.dashboard.uid, annotation);
      // What was typed meanwhile belongs to the next one.
      for (const input of this.inputs) if (input.value === typed.get(input.name)) input.value = '';
    });
    this.isAdding = false;
  }

  private async delete(annotation: Annotation) {
    this.deleting = [...this.deleting, annotation.id];
    await this.save(() => deleteAnnotation(annotation));
    this.deleting = this.deleting.filter((id) => id !== annotation.id);
  }

  private save(request: () => Promise<void>) {
    return this.actions.run(async () => {
      await request();
      emit(this, 'annotations-change');
      this.annotations = await listAnnotations(this.dashboard.uid);
    });
  }
}
