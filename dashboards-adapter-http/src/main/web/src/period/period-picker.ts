import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Calendar } from 'lucide';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { chosen } from '../ui/select';
import { withControls } from '../ui/styles';
import { parsePeriod, type Period } from './period';
import {
  draftAfter,
  draftInputs,
  draftOf,
  periodOf,
  periodOptions,
  type PeriodDraft,
} from './period-controls';
import styles from './period-picker.css?inline';

/** The toolbar's choice of a period. Fires `period-change` with the chosen {@link Period}. */
@customElement('dash-period-picker')
export class PeriodPicker extends LocalizedElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) period: Period = 'all';
  @property({ attribute: false }) timeZone = 'UTC';

  /** It takes effect on Apply. */
  @state() private draft?: PeriodDraft;

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('period')) this.draft = draftOf(this.period);
  }

  override render() {
    return html`
      <span class="choice">
        ${icon(Calendar)}
        <select aria-label=${t('period.label')} @change=${this.choose}>
          ${periodOptions(this.period, this.draft)}
        </select>
      </span>
      ${this.draft ? this.draftForm() : nothing}
    `;
  }

  private draftForm() {
    return html`
      <form @submit=${this.applyDraft}>
        ${draftInputs(this.draft, (draft) => (this.draft = draft))}
        <button class="button">${t('apply')}</button>
      </form>
    `;
  }

  private choose(event: Event) {
    this.draft = draftAfter(chosen(event), this.period, this.timeZone);
    if (!this.draft) emit(this, 'period-change', parsePeriod(chosen(event)));
  }

  private applyDraft(event: Event) {
    event.preventDefault();
    const period = this.draft && periodOf(this.draft);
    if (period) emit(this, 'period-change', period);
  }
}
