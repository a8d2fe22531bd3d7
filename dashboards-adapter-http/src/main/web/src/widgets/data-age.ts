import { css, html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { formatAge } from '../format/age';
import { formatInstant } from '../format/dates';
import type { RegionalSettings } from '../format/regional-settings';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';

const TICK_MILLISECONDS = 10_000;

/** With the zone, which a sheet of paper does not otherwise tell. */
const EXACT: Intl.DateTimeFormatOptions = { dateStyle: 'medium', timeStyle: 'long' };

/** How old a widget's data is. It keeps itself current, without drawing the widget again. */
@customElement('dash-data-age')
export class DataAge extends LocalizedElement {
  static override styles = css`
    @media screen {
      .exact {
        display: none;
      }
    }

    @media print {
      time {
        display: none;
      }
    }
  `;

  @property({ attribute: false }) asOf = '';
  @property({ attribute: false }) settings!: RegionalSettings;

  private timer?: ReturnType<typeof setInterval>;

  override connectedCallback() {
    super.connectedCallback();
    this.requestUpdate();
    this.timer = setInterval(() => this.requestUpdate(), TICK_MILLISECONDS);
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    clearInterval(this.timer);
  }

  override render() {
    const age = formatAge(Date.now() - Date.parse(this.asOf)) ?? t('widget.justNow');
    const exact = t('widget.dataAsOf', { time: formatInstant(this.asOf, this.settings, EXACT) });
    return html`<time datetime=${this.asOf} title=${exact}>${t('widget.dataAsOf', { time: age })}</time
      ><span class="exact">${exact}</span>`;
  }
}
