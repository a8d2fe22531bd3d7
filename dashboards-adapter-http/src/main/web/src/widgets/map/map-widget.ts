import leafletStyles from 'leaflet/dist/leaflet.css?inline';
import { html } from 'lit';
import { customElement, query } from 'lit/decorators.js';
import { formatNumber } from '../../format/numbers';
import { inLanguageOf } from '../../language/localized-element';
import { t, type MessageKey } from '../../language/messages';
import { ThemeWatcher } from '../../theme/theme-watcher';
import { withControls } from '../../ui/styles';
import { DrawingController } from '../drawing-controller';
import { WidgetElement } from '../widget-element';
import { emptyNotice } from '../widget-notice';
import { MapDrawing } from './map-drawing';
import type { MapSnapshot } from './map-snapshot';
import styles from './map-widget.css?inline';

const HINT_MILLISECONDS = 1500;

@customElement('dash-map')
export class MapWidget extends WidgetElement<MapSnapshot> {
  static override styles = withControls(leafletStyles, styles);

  @query('.hint') private hint!: HTMLElement;

  private readonly theme = new ThemeWatcher(this);
  private readonly canvas = new DrawingController(this, (element) => new MapDrawing(element));

  /** Keeps a plain scroll from Leaflet, so that it moves the page. A trackpad's pinch arrives with Ctrl. */
  private readonly wheelGuard = {
    capture: true,
    passive: true,
    handleEvent: (event: WheelEvent) => {
      if (event.ctrlKey || event.metaKey) return;
      event.stopPropagation();
      this.flash('map.wheelHint');
    },
  };

  private readonly touchHint = {
    passive: true,
    handleEvent: (event: TouchEvent) => event.touches.length === 1 && this.flash('map.touchHint'),
  };

  override render() {
    const count = this.snapshot.points.length;
    if (count === 0) return emptyNotice();
    return html`
      <div
        class="frame ${this.context.isDisplayOnly ? 'display-only' : ''}"
        @wheel=${this.wheelGuard}
        @touchmove=${this.touchHint}
      >
        <div
          class="canvas"
          role="group"
          aria-label=${t('map.summary', { count: formatNumber(count, this.context.settings.locale) })}
        ></div>
        <p class="hint" aria-hidden="true"></p>
      </div>
    `;
  }

  override updated() {
    this.canvas.drawing?.show(this.snapshot, this.context, {
      land: this.theme.color('--dash-map-land'),
      border: this.theme.color('--dash-map-border'),
      point: this.theme.color('--dash-accent'),
      halo: this.theme.color('--dash-surface'),
    });
  }

  private flash(hint: MessageKey) {
    this.hint.textContent = inLanguageOf(this, () => t(hint));
    this.hint.getAnimations().forEach((animation) => animation.cancel());
    this.hint.animate({ opacity: [1, 1, 1, 0] }, HINT_MILLISECONDS);
  }
}
