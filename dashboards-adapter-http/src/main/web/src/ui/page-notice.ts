import { css, html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { Notice } from './notice';
import styles from './notice.css?inline';
import { withControls } from './styles';

@customElement('dash-page-notice')
export class PageNotice extends Notice {
  static override styles = [
    withControls(styles),
    css`
      :host {
        display: block;
        padding: 12vh 0;
      }
      .notice {
        gap: 20px;
      }
      .emblem {
        font-size: 28px;
        background: var(--dash-accent-soft);
        color: var(--dash-accent);
      }
      h2 {
        margin-bottom: 6px;
        font-size: 20px;
      }
    `,
  ];

  protected headingView() {
    return html`<h2>${this.heading}</h2>`;
  }
}
