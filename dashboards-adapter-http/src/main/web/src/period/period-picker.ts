import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { ChevronLeft, ChevronRight, type IconNode } from 'lucide';
import type { RegionalSettings } from '../format/regional-settings';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { chosen, option } from '../ui/select';
import { withControls } from '../ui/styles';
import { parsePeriod, periodText, type Period } from './period';
import {
  draftAfter,
  draftInputs,
  draftOf,
  periodOf,
  periodOptions,
  type PeriodDraft,
} from './period-controls';
import styles from './period-picker.css?inline';
import { stepPeriod } from './period-steps';
import { describePeriod } from './period-words';

/** The toolbar's choice of a period. Fires `period-change` with the chosen {@link Period}. */
@customElement('dash-period-picker')
export class PeriodPicker extends LocalizedElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) period: Period = 'all';
  @property({ attribute: false }) settings!: RegionalSettings;

  /** It takes effect on Apply. */
  @state() private draft?: PeriodDraft;
  @query('select') private list!: HTMLElement;

  /** Where a run of steps began, and where it has led. */
  private steps?: { origin: Period; reached: Period };

  override willUpdate(changed: PropertyValues<this>) {
    const before = changed.get('period');
    if (before && periodText(before) !== periodText(this.period)) this.draft = undefined;
  }

  override render() {
    const { period, draft } = this;
    const token = periodText(period);
    return html`
      <span class="choice">
        ${this.stepButton(-1, t('period.earlier'), ChevronLeft)}
        <select aria-label=${t('period.label')} @change=${this.choose}>
          ${draftOf(period) ? option(token, describePeriod(period, this.settings.locale), draft ? undefined : token) : nothing}
          ${periodOptions(period, draft)}
        </select>
        ${this.stepButton(1, t('period.later'), ChevronRight)}
      </span>
      ${draft ? this.draftForm() : nothing}
    `;
  }

  private stepButton(direction: -1 | 1, label: string, shape: IconNode) {
    const { period, steps } = this;
    const origin = steps && periodText(steps.reached) === periodText(period) ? steps.origin : period;
    const next = () => stepPeriod(period, direction, this.settings.timeZone, origin);
    const step = () => {
      const reached = next();
      if (!reached) return;
      this.steps = { origin, reached };
      emit(this, 'period-change', reached);
    };
    return html`<button
      class="button square"
      aria-label=${label}
      title=${label}
      aria-disabled=${!next()}
      @click=${step}
    >
      ${icon(shape)}
    </button>`;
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
    this.draft = draftAfter(chosen(event), this.period, this.settings.timeZone);
    if (!this.draft) emit(this, 'period-change', parsePeriod(chosen(event)));
  }

  private applyDraft(event: Event) {
    event.preventDefault();
    const period = this.draft && periodOf(this.draft);
    if (!period) return;
    this.draft = undefined;
    this.list.focus();
    emit(this, 'period-change', period);
  }
}
