import { html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { Check, Copy } from 'lucide';
import { t } from '../language/messages';
import { icon } from '../ui/icon';
import { withControls } from '../ui/styles';
import styles from './share-fields.css?inline';

@customElement('dash-copy-field')
export class CopyField extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) label = '';
  @property({ attribute: false }) copyLabel = '';
  @property({ attribute: false }) value = '';

  @state() private outcome?: 'copied' | 'copyByHand';
  @query('input') private input!: HTMLInputElement;

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('value')) this.outcome = undefined;
  }

  override render() {
    const copied = this.outcome === 'copied';
    return html`
      <label for="value">${this.label}</label>
      <div class="row">
        <input id="value" readonly .value=${this.value} @focus=${() => this.input.select()} />
        <button
          class="button"
          aria-label=${this.copyLabel}
          @click=${this.copy}
          @blur=${() => copied && (this.outcome = undefined)}
        >
          ${icon(copied ? Check : Copy)}${copied ? t('sharing.copied') : t('sharing.copy')}
        </button>
      </div>
      <p role="status" class=${this.outcome === 'copyByHand' ? 'hint muted' : 'visually-hidden'}>
        ${this.outcome ? t(`sharing.${this.outcome}`) : nothing}
      </p>
    `;
  }

  private async copy() {
    try {
      await navigator.clipboard.writeText(this.value);
      this.outcome = 'copied';
    } catch {
      // Browsers give no clipboard to a page that came over plain HTTP.
      this.input.focus();
      this.outcome = 'copyByHand';
    }
  }
}
