import { html, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { Lock, X } from 'lucide';
import type { Field } from '../api/field';
import type { LockedFilters } from '../api/viewer';
import type { RegionalSettings } from '../format/regional-settings';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import { emit } from '../ui/emit';
import { icon } from '../ui/icon';
import { iconButton } from '../ui/icon-button';
import { withControls } from '../ui/styles';
import { describeFilter, type Filters } from './filter';
import styles from './filter-chips.css?inline';

/** The filters in effect. Fires `filter-remove` with a filter's key. */
@customElement('dash-filter-chips')
export class FilterChips extends LocalizedElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) filters: Filters | LockedFilters = {};
  @property({ attribute: false }) locked: LockedFilters = {};
  @property({ attribute: false }) fields: Field[] = [];
  @property({ attribute: false }) settings!: RegionalSettings;

  override render() {
    const chips = [
      ...Object.entries(this.locked).map(([key, value]) => this.lockedChip(key, value)),
      ...Object.entries(this.filters).map(([key, value]) => this.removableChip(key, value)),
    ];
    return chips.length > 0
      ? html`<ul part="list" aria-label=${t('filters.label')}>
          ${chips}
        </ul>`
      : nothing;
  }

  private lockedChip(key: string, value: string | string[]) {
    return html`
      <li class="locked" title=${t('filters.locked')}>
        ${icon(Lock)}<span class="visually-hidden">${t('filters.locked')}</span>
        <span>${describeFilter(key, value, this.fields, this.settings)}</span>
      </li>
    `;
  }

  private removableChip(key: string, value: string | string[]) {
    const words = describeFilter(key, value, this.fields, this.settings);
    return html`
      <li>
        <span class="one-line" title=${words}>${words}</span>
        ${iconButton(t('filters.remove', { filter: words }), X, () => emit(this, 'filter-remove', key))}
      </li>
    `;
  }
}
