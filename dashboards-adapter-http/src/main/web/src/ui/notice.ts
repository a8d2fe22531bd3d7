import { html, LitElement, nothing } from 'lit';
import { property } from 'lit/decorators.js';
import { Inbox, type IconNode } from 'lucide';
import { icon } from './icon';

/** An icon, a heading and a hint, shown where there is no content. Subclasses give it a size. */
export abstract class Notice extends LitElement {
  @property({ attribute: false }) shape: IconNode = Inbox;
  @property({ attribute: false }) heading = '';
  @property({ attribute: false }) hint = '';
  @property() tone: 'neutral' | 'bad' = 'neutral';

  protected abstract headingView(): unknown;

  override render() {
    return html`
      <div class="notice">
        <span class="emblem ${this.tone}">${icon(this.shape)}</span>
        <div class="words">
          ${this.headingView()}
          ${this.hint ? html`<p class="hint muted" title=${this.hint}>${this.hint}</p>` : nothing}
        </div>
        <slot></slot>
      </div>
    `;
  }
}
