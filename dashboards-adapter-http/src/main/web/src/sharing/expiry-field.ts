import { html, LitElement, nothing } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { zoneName } from '../format/dates';
import { fromLocalTime, LATEST_LOCAL_TIME, toLocalTime } from '../format/local-time';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import { emit } from '../ui/emit';
import { withControls } from '../ui/styles';
import styles from './share-fields.css?inline';
import { describeExpiry } from './share-state';

/** Fires `expiry-change` with an instant, or with null for none. */
@customElement('dash-expiry-field')
export class ExpiryField extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) expiresAt: string | null = null;

  @query('input') private input!: HTMLInputElement;

  private readonly settings = regionalSettings();
  private sent?: string;

  /** Whether a time has been typed and not set. */
  get hasInput(): boolean {
    return ![this.stored, this.sent].includes(this.input.value);
  }

  private get stored() {
    return this.expiresAt ? toLocalTime(new Date(this.expiresAt), this.settings.timeZone) : '';
  }

  override render() {
    const { timeZone } = this.settings;
    return html`
      <label for="expiry">${t('sharing.expiry', { zone: zoneName(timeZone) })}</label>
      <form class="row" @submit=${this.submit}>
        <input
          id="expiry"
          type="datetime-local"
          required
          min=${toLocalTime(new Date(), timeZone)}
          max=${LATEST_LOCAL_TIME}
          .value=${this.stored}
        />
        <button class="button">${t('sharing.setExpiry')}</button>
        ${this.expiresAt ? html`<button type="button" class="button" @click=${() => emit(this, 'expiry-change', null)}>${t('sharing.clearExpiry')}</button>` : nothing}
      </form>
      <p class="hint muted" role="status">${describeExpiry(this.expiresAt, this.settings)}</p>
    `;
  }

  private submit(event: Event) {
    event.preventDefault();
    this.sent = this.input.value;
    emit(this, 'expiry-change', fromLocalTime(this.input.value, this.settings.timeZone).toISOString());
  }
}
