import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import type { Schemas } from '../../api/schemas';
import { withControls } from '../../ui/styles';
import { WidgetElement } from '../widget-element';
import { readableTitle } from '../widget-title';
import styles from './text-widget.css?inline';

type TextSnapshot = Schemas['TextSnapshot'];

@customElement('dash-text')
export class TextWidget extends WidgetElement<TextSnapshot> {
  static override styles = withControls(styles);

  override render() {
    const text = readableTitle(this.snapshot.content);
    switch (this.snapshot.style) {
      case 'Heading':
        return html`<h2>${text}</h2>`;
      case 'Subheading':
        return html`<h2 class="subheading">${text}</h2>`;
      case 'Caption':
        return html`<p class="caption muted">${text}</p>`;
      case 'Body':
        return html`<p>${text}</p>`;
    }
  }
}
