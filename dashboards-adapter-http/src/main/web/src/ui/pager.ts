import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { ChevronLeft, ChevronRight, type IconNode } from 'lucide';
import { formatNumber } from '../format/numbers';
import { t } from '../language/messages';
import { emit } from './emit';
import { iconButton } from './icon-button';
import { withControls } from './styles';

export interface Paging {
  page: number;
  pageSize: number;
  totalCount: number;
}

/** Fires `page-change` with the wanted page, from 0. */
@customElement('dash-pager')
export class Pager extends LitElement {
  static override styles = [
    withControls(),
    css`
      div {
        display: flex;
        align-items: center;
        justify-content: end;
        gap: 2px;
        min-height: 28px;
      }
      span {
        margin-inline-end: 8px;
        font-size: 12px;
        font-variant-numeric: tabular-nums;
      }
    `,
  ];

  @property({ attribute: false }) paging!: Paging;
  @property({ attribute: false }) locale = 'en';
  @property() axis: 'rows' | 'columns' = 'rows';
  @property({ attribute: false }) disabled = false;
  @property({ attribute: false }) hasSteps = true;

  override render() {
    const { page, pageSize, totalCount } = this.paging;
    const label = t(`pager.${this.axis}.label`);
    const count = (value: number) => formatNumber(Math.min(value, totalCount), this.locale);
    const range = t('pager.range', {
      first: count(page * pageSize + 1),
      last: count((page + 1) * pageSize),
      total: count(totalCount),
    });
    return html`
      <div role="group" aria-label=${label}>
        <span class="muted" aria-live="polite">${this.axis === 'columns' ? label : ''} ${range}</span>
        ${this.step(page - 1, t(`pager.${this.axis}.previous`), ChevronLeft)}
        ${this.step(page + 1, t(`pager.${this.axis}.next`), ChevronRight)}
      </div>
    `;
  }

  private step(page: number, label: string, shape: IconNode) {
    if (!this.hasSteps) return nothing;
    const exists = page >= 0 && page * this.paging.pageSize < this.paging.totalCount;
    return iconButton(label, shape, () => emit(this, 'page-change', page), {
      disabled: this.disabled || !exists,
    });
  }
}
