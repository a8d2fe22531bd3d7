import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { LocalizedElement } from '../../language/localized-element';
import { t } from '../../language/messages';
import { withControls } from '../../ui/styles';
import { isUntitled } from '../widget-title';
import styles from './panel-placeholder.css?inline';

/** An imported panel that no plugin renders. That is expected, and there may be a hundred, so it is quiet. */
@customElement('dash-panel-placeholder')
export class PanelPlaceholder extends LocalizedElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) declaredTitle = '';
  @property({ attribute: false }) panelType = '';

  override render() {
    const title = this.declaredTitle;
    const note = t('widget.noRenderer', { panelType: this.panelType });
    return html`
      <div class="card">
        ${isUntitled(title) ? nothing : html`<h2 title=${title}>${title}</h2>`}
        <p class="muted" title=${note}>${note}</p>
      </div>
    `;
  }
}
