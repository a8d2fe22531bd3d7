import { css, html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { LocalizedElement } from '../../language/localized-element';
import { withControls } from '../../ui/styles';
import { isUntitled } from '../widget-title';

/** A Grafana row: a rule across the grid that names the widgets below it. */
@customElement('dash-section-heading')
export class SectionHeading extends LocalizedElement {
  static override styles = [
    withControls(),
    css`
      :host {
        display: flex;
        align-items: center;
        gap: 12px;
        height: 100%;
        min-height: 24px;
      }
      :host::after {
        content: '';
        flex: 1;
        border-top: 1px solid var(--dash-control-border);
      }
      h2 {
        font-size: 16px;
      }
    `,
  ];

  @property({ attribute: false }) declaredTitle = '';

  override render() {
    const title = this.declaredTitle;
    return isUntitled(title) ? nothing : html`<h2 class="one-line" title=${title}>${title}</h2>`;
  }
}
