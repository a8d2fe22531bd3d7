import { html, nothing, svg, unsafeCSS } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import { keyLabel } from '../../format/key-labels';
import { formatMeasure } from '../../format/measure-values';
import type { RegionalSettings } from '../../format/regional-settings';
import { LocalizedElement } from '../../language/localized-element';
import { t } from '../../language/messages';
import { mainStyle, type KpiSnapshot } from './kpi-snapshot';
import { sparklineShape } from './sparkline-shape';
import styles from './sparkline.css?inline';

/** The course of a KPI's figure. It marks the last value, or the one under the pointer, which it also writes out. */
@customElement('dash-sparkline')
export class Sparkline extends LocalizedElement {
  static override styles = unsafeCSS(styles);

  @property({ attribute: false }) kpi!: KpiSnapshot;
  @property({ attribute: false }) settings!: RegionalSettings;

  @state() private pointedAt?: number;

  private get values() {
    return (this.kpi.sparkline ?? []).map(({ value }) => value);
  }

  override render() {
    const { points, line, area, zero } = sparklineShape(this.values);
    const known = points.flatMap((point, index) => (point ? index : []));
    const [first, last] = [known[0], known.at(-1)];
    if (first === undefined || last === undefined) return nothing;
    const marked = points[this.pointedAt ?? last];
    return html`
      <div
        class="plot"
        role="img"
        aria-label=${t('kpi.course', { first: this.describe(first), last: this.describe(last) })}
        @pointermove=${this.point}
        @pointerdown=${this.point}
        @pointerleave=${() => (this.pointedAt = undefined)}
      >
        <svg viewBox="0 0 100 100" preserveAspectRatio="none" aria-hidden="true">
          <path class="area ${zero === undefined ? 'fading' : ''}" d=${area} />
          ${zero === undefined ? nothing : svg`<path class="zero" d="M0 ${zero}H100" />`}
          <path class="line" d=${line} />
        </svg>
        ${marked ? html`<span class="dot" style=${styleMap({ left: `${marked.x}%`, top: `${marked.y}%` })}></span>` : nothing}
        ${this.pointedAt === undefined ? nothing : html`<span class="readout">${this.describe(this.pointedAt)}</span>`}
      </div>
    `;
  }

  private point(event: PointerEvent) {
    const { left, width } = (event.currentTarget as HTMLElement).getBoundingClientRect();
    const share = Math.min(1, Math.max(0, (event.clientX - left) / width));
    this.pointedAt = Math.round(share * (this.values.length - 1));
  }

  private describe(index: number): string {
    const { label = '', value } = this.kpi.sparkline?.[index] ?? {};
    const timeBucket = this.kpi.sparklineBucket;
    const grouping = { field: '', fieldType: 'date', timeBucket, datePart: null, binWidth: null } as const;
    return t('kpi.point', {
      label: keyLabel(label, { type: 'date', grouping }, this.settings),
      value: formatMeasure(value, mainStyle(this.kpi), this.settings),
    });
  }
}
