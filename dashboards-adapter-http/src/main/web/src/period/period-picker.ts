import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { live } from 'lit/directives/live.js';
import { Calendar } from 'lucide';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { withControls } from '../ui/styles';
import { dayRange, daysOf, namedPeriod, PERIOD_TOKENS, type DayRange, type Period } from './period';
import styles from './period-picker.css?inline';

const CHOICES = [...PERIOD_TOKENS, 'all', 'custom'] as const;
const EARLIEST_DAY = '0001-01-01';
const LATEST_DAY = '9998-12-31';

/** Fires `period-change` with the chosen {@link Period}. */
@customElement('dash-period-picker')
export class PeriodPicker extends LocalizedElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) period: Period = 'all';
  @property({ attribute: false }) timeZone = 'UTC';

  /** The custom range as typed; it takes effect on Apply. */
  @state() private draft?: DayRange;

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('period')) this.draft = typeof this.period === 'string' ? undefined : this.period;
  }

  override render() {
    const chosen = this.draft ? 'custom' : this.period;
    return html`
      <span class="choice">
        ${icon(Calendar)}
        <select aria-label=${t('period.label')} @change=${this.choose}>
          ${CHOICES.map(
            (choice) =>
              html`<option value=${choice} .selected=${live(choice === chosen)}>
                ${t(`period.choices.${choice}`)}
              </option>`,
          )}
        </select>
      </span>
      ${this.draft ? this.rangeForm(this.draft) : nothing}
    `;
  }

  private rangeForm(draft: DayRange) {
    const dayInput = (end: keyof DayRange, label: string, min: string) => html`
      <input
        type="date"
        required
        aria-label=${label}
        min=${min}
        max=${LATEST_DAY}
        .value=${live(draft[end])}
        @input=${(event: Event) => (this.draft = { ...draft, [end]: (event.target as HTMLInputElement).value })}
      />
    `;
    return html`
      <form @submit=${this.applyRange}>
        ${dayInput('first', t('period.from'), EARLIEST_DAY)} ${dayInput('last', t('period.to'), draft.first)}
        <button class="button">${t('apply')}</button>
      </form>
    `;
  }

  private choose(event: Event) {
    const named = namedPeriod((event.target as HTMLSelectElement).value);
    this.draft = named ? undefined : daysOf(this.period === 'all' ? 'last_30d' : this.period, this.timeZone);
    if (named) emit(this, 'period-change', named);
  }

  private applyRange(event: Event) {
    event.preventDefault();
    const range = this.draft && dayRange(this.draft.first, this.draft.last);
    if (range) emit(this, 'period-change', range);
  }
}
