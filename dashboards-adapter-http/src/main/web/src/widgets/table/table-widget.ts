import { html, nothing } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { styleMap } from 'lit/directives/style-map.js';
import { ArrowDown, ArrowUp, ChevronsUpDown } from 'lucide';
import type { Row } from '../../api/field';
import type { RowSelection } from '../../api/rendering';
import type { Schemas } from '../../api/schemas';
import { formatFieldValue, namesAnIdentifier } from '../../format/field-values';
import { keyLabel } from '../../format/key-labels';
import { formatMeasure, unroundedMeasure } from '../../format/measure-values';
import { unroundedAmount } from '../../format/numbers';
import { t } from '../../language/messages';
import { emit } from '../../ui/emit';
import { icon } from '../../ui/icon';
import '../../ui/pager';
import { withControls } from '../../ui/styles';
import { CellNavigation } from '../figures/cell-navigation';
import { figureButton } from '../figures/figure-button';
import { groupChoices } from '../figures/group-choices';
import { WidgetElement } from '../widget-element';
import { emptyNotice } from '../widget-notice';
import { cellLink, isSafeTarget } from './cell-link';
import { columnLook, type CellLook } from './cell-rules';
import tableStyles from './data-table.css?inline';
import { PrintFit } from './print-fit';
import { directionOf, toggledSort } from './table-sort';
import styles from './table-widget.css?inline';

type TableSnapshot = Schemas['TableSnapshot'];
type Column = Schemas['Heading'];

const SORT_ICONS = { ascending: ArrowUp, descending: ArrowDown, none: ChevronsUpDown };
const LONG_TEXT = 40;

const alignment = ({ name, type, measure, grouping }: Column) =>
  measure || (type === 'number' && !grouping && !namesAnIdentifier(name)) ? 'number' : 'text';

const barIn = ({ start, length, color }: NonNullable<CellLook['bar']>) =>
  html`<span class="track"
    ><span style=${styleMap({ insetInlineStart: `${start}%`, width: `${length}%`, background: color })}></span
  ></span>`;

/** Fires `rows-change` with the {@link RowSelection} that the viewer wants. */
@customElement('dash-table')
export class TableWidget extends WidgetElement<TableSnapshot> {
  static override styles = withControls(tableStyles, styles);

  /** Paging and sorting start from the rows that are shown, so they are disabled while others load. */
  @property({ attribute: false }) loading = false;

  @query('.scroller') private scroller?: HTMLElement;

  constructor() {
    super();
    new CellNavigation(this);
    new PrintFit(this);
  }

  override render() {
    const { columns, rows, rules, totals, page, pageSize, totalRowCount: totalCount } = this.snapshot;
    if (totalCount === 0) return emptyNotice();
    const looks = columns.map((column) => columnLook(column, rules, rows, this.context.settings.timeZone));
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
              (row, index) =>
                html`<tr>
                  ${columns.map((column, at) => this.cell(row, index, column, looks[at]?.(row[column.name])))}
                </tr>`,
            )}
          </tbody>
          ${totals && !columns[0]?.measure ? this.totalsRow(totals) : nothing}
        </table>
      </div>
      <footer>
        <dash-pager
          .paging=${{ page, pageSize, totalCount }}
          .disabled=${this.loading}
          .hasSteps=${!this.context.isDisplayOnly}
          .locale=${this.context.settings.locale}
          @page-change=${({ detail }: CustomEvent<number>) => this.requestRows({ page: detail })}
        ></dash-pager>
      </footer>
    `;
  }

  private heading(column: Column) {
    const { name, label } = column;
    const direction = directionOf(name, this.snapshot.sort);
    const sorter = html`
      <button
        aria-disabled=${this.loading}
        @click=${() => this.requestRows({ page: 0, sort: toggledSort(name, this.snapshot.sort, column.measure ? 'descending' : 'ascending') })}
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

  private get isGrouped() {
    return this.snapshot.columns.some(({ measure }) => measure);
  }

  private cell(row: Row, index: number, column: Column, look?: CellLook) {
    const { text, unrounded } = this.written(row, column);
    const { background, bar, isHighlighted = false } = look ?? {};
    return html`<td
      class=${classMap({ [alignment(column)]: true, highlighted: isHighlighted, shaded: Boolean(background ?? bar), barred: Boolean(bar) })}
      style=${styleMap({ backgroundColor: background })}
      title=${ifDefined(text.length > LONG_TEXT ? text : unrounded)}
    >
      ${bar ? barIn(bar) : nothing}${this.content(text, row, column, this.snapshot.links[index]?.[column.name])}
    </td>`;
  }

  private content(text: string, row: Row, column: Column, target: string | undefined) {
    if (typeof target === 'string' && isSafeTarget(target)) return cellLink(text, target);
    const { context } = this;
    if (!this.isGrouped || (column.measure && !context.showRows)) return text;
    const { columns, totals } = this.snapshot;
    const headings = columns.filter(({ measure }) => !measure);
    const keys = headings.map(({ name }) => (row === totals ? undefined : (row[name] ?? null)));
    const figures = (column.measure ? [column] : columns).flatMap((each) =>
      each.measure ? { measure: each.measure, value: this.written(row, each).text } : [],
    );
    // A key filters by its own column alone, and a figure by its whole row.
    const choices = groupChoices(
      { headings, keys, figures },
      context,
      (heading) => Boolean(column.measure) || heading === column,
    );
    return figureButton(text, choices, context, !column.measure);
  }

  private written(row: Row, column: Column): { text: string; unrounded?: string } {
    const { settings } = this.context;
    const { name, measure, currencyCode } = column;
    const value = row[name] ?? null;
    if (measure) {
      const figure = value === null ? null : String(value);
      return {
        text: formatMeasure(figure, measure, settings),
        unrounded: unroundedMeasure(figure, measure, settings),
      };
    }
    if (this.isGrouped) return { text: keyLabel(value, column, settings) };
    return {
      text: formatFieldValue(value, column, settings),
      unrounded: currencyCode ? unroundedAmount(String(value), settings.locale, currencyCode) : undefined,
    };
  }

  private totalsRow(totals: Row) {
    const { columns } = this.snapshot;
    const measures = columns.filter(({ measure }) => measure);
    return html`<tfoot>
      <tr>
        <th scope="row" colspan=${columns.length - measures.length}>${t('widget.total')}</th>
        ${measures.map((column) => this.cell(totals, -1, column))}
      </tr>
    </tfoot>`;
  }

  private requestRows(rows: RowSelection) {
    if (this.loading) return;
    this.scroller?.scrollTo({ top: 0 });
    emit(this, 'rows-change', rows);
  }
}
