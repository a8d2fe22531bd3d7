import { html } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide';
import type { Field, Row } from '../../api/field';
import type { RowSelection } from '../../api/rendering';
import type { Schemas } from '../../api/schemas';
import { formatFieldValue, namesAnIdentifier } from '../../format/field-values';
import { unroundedAmount } from '../../format/numbers';
import { emit } from '../../ui/emit';
import { icon } from '../../ui/icon';
import '../../ui/pager';
import { withControls } from '../../ui/styles';
import { WidgetElement } from '../widget-element';
import { emptyNotice } from '../widget-notice';
import tableStyles from './data-table.css?inline';
import { directionOf, toggledSort } from './table-sort';
import styles from './table-widget.css?inline';

type TableSnapshot = Schemas['TableSnapshot'];

const SORT_ICONS = { ascending: ArrowUp, descending: ArrowDown, none: ChevronsUpDown };
const LONG_TEXT = 40;

const alignment = ({ name, type }: Field) =>
  type === 'number' && !namesAnIdentifier(name) ? 'number' : 'text';

/** Fires `rows-change` with the {@link RowSelection} that the viewer wants. */
@customElement('dash-table')
export class TableWidget extends WidgetElement<TableSnapshot> {
  static override styles = withControls(tableStyles, styles);

  /** Paging and sorting start from the rows that are shown, so they are disabled while others load. */
  @property({ attribute: false }) loading = false;

  @query('.scroller') private scroller?: HTMLElement;

  override render() {
    const { columns, rows, page, pageSize, totalRowCount: totalCount } = this.snapshot;
    if (totalCount === 0) return emptyNotice();
    return html`
      <div class="scroller" tabindex="0">
        <table aria-label=${this.label}>
          <thead>
            <tr>
              ${columns.map((column) => this.heading(column))}
            </tr>
          </thead>
          <tbody>
            ${rows.map(
              (row) =>
                html`<tr>
                  ${columns.map((column) => this.cell(row, column))}
                </tr>`,
            )}
          </tbody>
        </table>
      </div>
      <footer>
        <dash-pager
          .paging=${{ page, pageSize, totalCount }}
          .disabled=${this.loading}
          .locale=${this.context.settings.locale}
          @page-change=${({ detail }: CustomEvent<number>) => this.requestRows({ page: detail })}
        ></dash-pager>
      </footer>
    `;
  }

  private heading(column: Field) {
    const { name, label } = column;
    const direction = directionOf(name, this.snapshot.sort);
    const sorter = html`
      <button
        aria-disabled=${this.loading}
        @click=${() => this.requestRows({ page: 0, sort: toggledSort(name, this.snapshot.sort) })}
      >
        ${label}${icon(SORT_ICONS[direction ?? 'none'])}
      </button>
    `;
    return html`
      <th scope="col" class=${alignment(column)} aria-sort=${ifDefined(direction)}>
        ${this.context.sortable ? sorter : label}
      </th>
    `;
  }

  private cell(row: Row, column: Field) {
    const { settings } = this.context;
    const value = row[column.name];
    const text = formatFieldValue(value, column, settings);
    const unrounded = column.currencyCode
      ? unroundedAmount(String(value), settings.locale, column.currencyCode)
      : undefined;
    return html`<td class=${alignment(column)} title=${ifDefined(text.length > LONG_TEXT ? text : unrounded)}>
      ${text}
    </td>`;
  }

  private requestRows(rows: RowSelection) {
    if (this.loading) return;
    this.scroller?.scrollTo({ top: 0 });
    emit(this, 'rows-change', rows);
  }
}
