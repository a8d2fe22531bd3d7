import { html, nothing, type PropertyValues } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import type { Decimal } from '../../api/exact-json';
import type { Field, FieldValue } from '../../api/field';
import { keyFilter } from '../../filters/cross-filter';
import { formatGroupKey } from '../../format/field-values';
import { unroundedAmount } from '../../format/numbers';
import '../../ui/pager';
import { withControls } from '../../ui/styles';
import { formatMeasure, measureName } from '../aggregation';
import tableStyles from '../table/data-table.css?inline';
import { pickButton } from '../table/pick-button';
import { WidgetElement } from '../widget-element';
import { emptyNotice } from '../widget-notice';
import { headingSpans, pivotRows, type PivotRow, type PivotSnapshot } from './pivot-matrix';
import styles from './pivot-widget.css?inline';

// Paging both ways bounds the cells in the document, whatever the pivot's shape.
const PAGE_SIZES = { rows: 100, columns: 36 };
const STRONGEST_SHADE_PERCENT = 26;

type Axis = keyof typeof PAGE_SIZES;

@customElement('dash-pivot')
export class PivotWidget extends WidgetElement<PivotSnapshot> {
  static override styles = withControls(tableStyles, styles);

  @state() private pages = { rows: 0, columns: 0 };

  private rows: PivotRow[] = [];
  private largest = 0;

  override willUpdate(changed: PropertyValues<this>) {
    if (!changed.has('snapshot')) return;
    this.rows = pivotRows(this.snapshot);
    this.largest = this.snapshot.cells.reduce(
      (largest, { value }) => Math.max(largest, Math.abs(Number(value))),
      0,
    );
    this.pages = { rows: 0, columns: 0 };
  }

  override render() {
    if (this.rows.length === 0) return emptyNotice();
    const columns = this.onPage('columns', this.snapshot.rawColumnKeys);
    const pagers = [
      this.pager('columns', this.snapshot.rawColumnKeys.length),
      this.pager('rows', this.rows.length),
    ];
    return html`
      <div class="scroller" tabindex="0">
        <table aria-label=${this.label}>
          <thead>
            ${this.head(columns)}
          </thead>
          <tbody>
            ${this.body(this.onPage('rows', this.rows), columns)}
          </tbody>
        </table>
      </div>
      ${pagers.some(Boolean) ? html`<footer>${pagers}</footer>` : nothing}
    `;
  }

  private head(columns: FieldValue[][]) {
    const { rowHeaders, columnHeaders, aggregation, valueField } = this.snapshot;
    const corner = rowHeaders.map(
      ({ label }) => html`<th scope="col" rowspan=${columnHeaders.length || 1}>${label}</th>`,
    );
    if (columnHeaders.length === 0) {
      return html`<tr>
        ${corner}
        <th scope="col" class="number">${measureName(aggregation, valueField)}</th>
      </tr>`;
    }
    return columnHeaders.map((field, level) => {
      const className = level === columnHeaders.length - 1 ? 'number' : 'group';
      const headings = headingSpans(columns, level).map((span, index) =>
        span > 0
          ? html`<th scope="col" class=${className} colspan=${span}>
              ${this.heading(columnHeaders, columns[index] ?? [], level, field)}
            </th>`
          : nothing,
      );
      return html`<tr>
        ${level === 0 ? corner : nothing}${headings}
      </tr>`;
    });
  }

  private body(rows: PivotRow[], columns: FieldValue[][]) {
    const { rowHeaders } = this.snapshot;
    const rowKeys = rows.map(({ keys }) => keys);
    const spans = rowHeaders.map((_, level) => headingSpans(rowKeys, level));
    const firstColumn = this.pages.columns * PAGE_SIZES.columns;
    return rows.map(({ keys, values }, index) => {
      const headings = rowHeaders.map((field, level) => {
        const span = spans[level]?.[index];
        return span
          ? html`<th scope="row" class=${level === 0 ? 'leading' : 'inner'} rowspan=${span}>
              ${this.heading(rowHeaders, keys, level, field)}
            </th>`
          : nothing;
      });
      return html`<tr>
        ${headings}${columns.map((columnKeys, column) => this.cell(values.get(firstColumn + column), [...keys, ...columnKeys]))}
      </tr>`;
    });
  }

  private cell(value: Decimal | null | undefined, keys: FieldValue[]) {
    const { rowHeaders, columnHeaders } = this.snapshot;
    const shade = Number(value)
      ? Math.round((Math.abs(Number(value)) / this.largest) * STRONGEST_SHADE_PERCENT)
      : 0;
    const { locale } = this.context.settings;
    const text = formatMeasure(value, this.snapshot, locale);
    const unrounded = unroundedAmount(value, locale, this.snapshot.currency);
    return html`<td
      class="number ${value == null ? 'muted' : ''}"
      style="--shade: ${shade}%"
      title=${ifDefined(unrounded)}
    >
      ${value === undefined ? text : this.pickable(text, [...rowHeaders, ...columnHeaders], keys, false)}
    </td>`;
  }

  private heading(fields: Field[], keys: FieldValue[], level: number, { type }: Field) {
    const text = formatGroupKey(keys[level] ?? null, type, this.context.settings);
    return this.pickable(text, fields.slice(0, level + 1), keys, true);
  }

  /** Cells are too many to be tab stops; the keyboard reaches a cell's filters through its two headings. */
  private pickable(text: string, fields: Field[], keys: FieldValue[], tabStop: boolean) {
    const { crossFilter } = this.context;
    if (!crossFilter || !fields.some(({ name }) => crossFilter.canFilterBy(name))) return text;
    const filters = () =>
      Object.assign({}, ...fields.map(({ name }, index) => keyFilter(name, keys[index] ?? null)));
    return pickButton(text, () => crossFilter.filterBy(filters()), tabStop);
  }

  private onPage<T>(axis: Axis, items: T[]): T[] {
    return items.slice(this.pages[axis] * PAGE_SIZES[axis], (this.pages[axis] + 1) * PAGE_SIZES[axis]);
  }

  private pager(axis: Axis, totalCount: number) {
    if (totalCount <= PAGE_SIZES[axis]) return undefined;
    return html`
      <dash-pager
        axis=${axis}
        .paging=${{ page: this.pages[axis], pageSize: PAGE_SIZES[axis], totalCount }}
        .locale=${this.context.settings.locale}
        @page-change=${({ detail }: CustomEvent<number>) => (this.pages = { ...this.pages, [axis]: detail })}
      ></dash-pager>
    `;
  }
}
