import { html } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { ImageOff } from 'lucide';
import type { Schemas } from '../../api/schemas';
import { serverUrl } from '../../api/server-url';
import { t } from '../../language/messages';
import { icon } from '../../ui/icon';
import { withControls } from '../../ui/styles';
import { WidgetElement } from '../widget-element';
import { readableTitle } from '../widget-title';
import { isWebAddress } from '../web-address';
import styles from './image-widget.css?inline';

type ImageSnapshot = Schemas['ImageSnapshot'];

@customElement('dash-image')
export class ImageWidget extends WidgetElement<ImageSnapshot> {
  static override styles = withControls(styles);

  @state() private brokenUrl?: string;

  override render() {
    const { url, fit } = this.snapshot;
    const alt = readableTitle(this.snapshot.alt ?? '');
    if (url && url !== this.brokenUrl && (isWebAddress(url) || url.startsWith('data:image/'))) {
      return html`<img
        src=${url.startsWith('/') ? serverUrl(url) : url}
        alt=${alt}
        class=${fit.toLowerCase()}
        referrerpolicy="no-referrer"
        @error=${() => (this.brokenUrl = url)}
      />`;
    }
    const label = alt || t('image.missing');
    return html`
      <div class="placeholder muted" role="img" aria-label=${label} title=${t('image.missing')}>
        ${icon(ImageOff)}<span class="one-line">${label}</span>
      </div>
    `;
  }
}
