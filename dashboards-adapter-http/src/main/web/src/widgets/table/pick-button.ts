import { html } from 'lit';
import { t } from '../../language/messages';

/** A cell's text, as a button that filters the dashboard. Styled by `data-table.css`. */
export const pickButton = (text: string, pick: () => void, tabStop = true) =>
  html`<button class="pick" title=${t('filters.pick')} tabindex=${tabStop ? 0 : -1} @click=${pick}>
    ${text}
  </button>`;
