import { html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import {
  AppWindow,
  ChartColumn,
  FileText,
  Grid3x3,
  Hash,
  Heading,
  Image,
  List,
  MapPin,
  Puzzle,
  SquareArrowOutUpRight,
  Table2,
  type IconNode,
} from 'lucide';
import type { PaletteKind } from '../../api/palette';
import { t } from '../../language/messages';
import dialogStyles from '../../ui/dialog.css?inline';
import { emit } from '../../ui/emit';
import { icon } from '../../ui/icon';
import { closeModal, modal } from '../../ui/modal';
import { chosen } from '../../ui/select';
import { withControls } from '../../ui/styles';
import styles from './widget-picker.css?inline';

const SHAPES = new Map<string, IconNode>(
  Object.entries({
    Kpi: Hash,
    Chart: ChartColumn,
    Table: Table2,
    Pivot: Grid3x3,
    Map: MapPin,
    Markdown: FileText,
    Text: Heading,
    Image,
    shortcut: SquareArrowOutUpRight,
    list: List,
    iframe: AppWindow,
  }),
);

/** Offers every kind that may be placed. Fires `closed`, with the kind if one was picked. */
@customElement('dash-widget-picker')
export class WidgetPicker extends LitElement {
  static override styles = withControls(dialogStyles, styles);

  @property({ attribute: false }) kinds: PaletteKind[] = [];
  @property({ attribute: false }) columns = 0;

  @state() private search = '';

  private picked?: PaletteKind;

  override render() {
    const search = this.search.trim().toLowerCase();
    const found = this.kinds.filter(({ label, description }) =>
      `${label} ${description ?? ''}`.toLowerCase().includes(search),
    );
    const ofApps = found.filter(({ appType }) => appType);
    return modal(
      { title: t('editor.add'), closed: () => emit(this, 'closed', this.picked) },
      html`
        <input
          type="search"
          autofocus
          aria-label=${t('editor.picker.search')}
          placeholder=${t('editor.picker.search')}
          @input=${(event: Event) => (this.search = chosen(event))}
        />
        ${this.list(found.filter(({ appType }) => !appType))}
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

  private list(kinds: PaletteKind[]) {
    return html`<div class="kinds">
      ${kinds.map((kind, index) => this.choice(kind, `${kind.appType ? 'app' : 'own'}-${index}`))}
    </div>`;
  }

  private choice(kind: PaletteKind, id: string) {
    const tooWide = kind.minWidth > this.columns;
    const pick = (event: Event) => {
      this.picked = kind;
      closeModal(event.target as Element);
    };
    return html`
      <div class="kind">
        ${icon(SHAPES.get(kind.appType ?? kind.widgetType) ?? Puzzle)}
        <div>
          <button aria-describedby=${id} ?disabled=${tooWide} @click=${pick}>${kind.label}</button>
          <p id=${id} class="muted">
            ${tooWide ? t('editor.picker.tooWide', { count: kind.minWidth }) : kind.description}
          </p>
        </div>
      </div>
    `;
  }
}
