import { html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import type { PaletteKind } from '../../api/palette';
import { t } from '../../language/messages';
import dialogStyles from '../../ui/dialog.css?inline';
import { emit } from '../../ui/emit';
import { icon } from '../../ui/icon';
import { closeModal, modal } from '../../ui/modal';
import { chosen } from '../../ui/select';
import { withControls } from '../../ui/styles';
import { pickerEntries, type PickerEntry } from './picker-entries';
import styles from './widget-picker.css?inline';

/** Offers every kind that may be placed. Fires `closed`, with the entry if one was picked. */
@customElement('dash-widget-picker')
export class WidgetPicker extends LitElement {
  static override styles = withControls(dialogStyles, styles);

  @property({ attribute: false }) kinds: PaletteKind[] = [];
  @property({ attribute: false }) columns = 0;

  @state() private search = '';

  private picked?: PickerEntry;

  override render() {
    const found = pickerEntries(this.kinds, this.search);
    const ofApps = found.filter(({ kind }) => kind.appType);
    return modal(
      { title: t('editor.add'), closed: () => emit(this, 'closed', this.picked) },
      html`
        <input
          type="search"
          autofocus
          aria-label=${t('editor.picker.search')}
          placeholder=${t('editor.picker.searchHint')}
          @input=${(event: Event) => (this.search = chosen(event))}
        />
        ${this.list(found.filter(({ kind }) => !kind.appType))}
        ${
          ofApps.length > 0
            ? html`<h3 class="muted">${t('editor.picker.apps')}</h3>
                ${this.list(ofApps)}`
            : nothing
        }
        ${found.length === 0 ? html`<p class="muted" role="status">${t('editor.picker.none')}</p>` : nothing}
      `,
    );
  }

  private list(entries: PickerEntry[]) {
    return html`<div class="kinds">
      ${entries.map((entry, index) => this.choice(entry, `${entry.kind.appType ? 'app' : 'own'}-${index}`))}
    </div>`;
  }

  private choice(entry: PickerEntry, id: string) {
    const { kind, label, description, shape } = entry;
    const tooWide = kind.minWidth > this.columns;
    const pick = (event: Event) => {
      this.picked = entry;
      closeModal(event.target as Element);
    };
    return html`
      <div class="kind">
        ${icon(shape)}
        <div>
          <button aria-describedby=${id} ?disabled=${tooWide} @click=${pick}>${label}</button>
          <p id=${id} class="muted">
            ${tooWide ? t('editor.picker.tooWide', { count: kind.minWidth }) : description}
          </p>
        </div>
      </div>
    `;
  }
}
