import { html, nothing, type PropertyValues } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { classMap } from 'lit/directives/class-map.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { join } from 'lit/directives/join.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { Decimal } from '../../api/exact-json';
import type { FieldValue } from '../../api/field';
import type { Schemas } from '../../api/schemas';
import { formatMeasure, unroundedMeasure } from '../../format/measure-values';
import { formatExact } from '../../format/numbers';
import { t } from '../../language/messages';
import '../../ui/pager';
import { withControls } from '../../ui/styles';
import { CellNavigation } from '../figures/cell-navigation';
import { figureButton } from '../figures/figure-button';
import { groupChoices } from '../figures/group-choices';
import { extentOf, shadeOf, type Extent } from '../table/cell-shades';
import tableStyles from '../table/data-table.css?inline';

import { PrintFit } from '../table/print-fit';
import { WidgetElement } from '../widget-element';
import { emptyNotice } from '../widget-notice';
import { pivotGroup } from './pivot-group';
import { columnHeadings, rowHeadings } from './pivot-headings';
import { headingSpans, PivotMatrix, type PivotSnapshot } from './pivot-matrix';
import styles from './pivot-widget.css?inline';

// Paging both ways bounds the cells in the document, whatever the pivot's shape.
const PAGE_SIZES = { rows: 100, columns: 36 };

type Axis = keyof typeof PAGE_SIZES;

@customElement('dash-pivot')
export class PivotWidget extends WidgetElement<PivotSnapshot> {
  static override styles = withControls(tableStyles, styles);

  @state() private pages = { rows: 0, columns: 0 };

  private matrix = new PivotMatrix({ cells: [] });
  /** One for each measure of a heatmap. Totals are left out, or they would take the whole scale. */
  private extents: Extent[] = [];

  constructor() {
    super();
    new CellNavigation(this);
    new PrintFit(this);
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (!changed.has('snapshot')) return;
    const { cells, measures, heatmap } = this.snapshot;
    this.matrix = new PivotMatrix(this.snapshot);
    this.extents = heatmap
      ? measures.map(({ name }) => extentOf(cells.map(({ values }) => values[name])))
      : [];
    this.pages = { rows: 0, columns: 0 };
  }

  override render() {
    const { rows } = this.matrix;
    if (rows.length === 0) return emptyNotice();
    const { rawColumnKeys, rowHeaders, grandTotals } = this.snapshot;
    const columns = this.onPage('columns', rawColumnKeys);
    const pagers = [this.pager('columns', rawColumnKeys.length), this.pager('rows', rows.length)];
    return html`
      <div class="scroller" tabindex="0">
        <table aria-label=${this.label}>
          <thead>
            ${columnHeadings(this.snapshot, columns, this.context)}
          </thead>
          <tbody>
            ${this.body(this.onPage('rows', rows), columns)}
          </tbody>
          ${grandTotals && rowHeaders.length > 0 ? this.foot(columns) : nothing}
        </table>
      </div>
      ${pagers.some(Boolean) ? html`<footer>${pagers}</footer>` : nothing}
    `;
  }

  private body(rows: FieldValue[][], columns: FieldValue[][]) {
    const { rowHeaders } = this.snapshot;
    const headings = rowHeadings(this.snapshot, rows, this.context);
    return rows.map(
      (keys, index) =>
        html`<tr class=${keys.length < rowHeaders.length ? 'subtotal' : ''}>
          ${headings[index]}${this.cellsOfRow(keys, columns)}
        </tr>`,
    );
  }

  /** The totals of the columns, and under them those of each level of their groups. */
  private foot(columns: FieldValue[][]) {
    const { rowHeaders, columnHeaders, measures } = this.snapshot;
    const heading = (text: string) =>
      html`<th scope="row" class="leading" colspan=${rowHeaders.length}>${text}</th>`;
    const groups = columnHeaders.slice(0, -1).map(
      (_, level) =>
        html`<tr>
          ${heading(t('widget.subtotal'))}
          ${headingSpans(columns, level).map((span, index) =>
            span > 0
              ? html`<td class="group" colspan=${span * measures.length}>
                  ${this.groupTotal(columns[index]?.slice(0, level + 1) ?? [])}
                </td>`
              : nothing,
          )}
          <td class="edge" colspan=${measures.length}></td>
        </tr>`,
    );
    return html`<tfoot>
      <tr>
        ${heading(t('widget.total'))}${this.cellsOfRow([], columns)}
      </tr>
      ${groups.reverse()}
    </tfoot>`;
  }

  private groupTotal(columnKeys: FieldValue[]) {
    const values = this.matrix.valuesAt([], columnKeys);
    return join(
      this.snapshot.measures.map((measure) => this.figure(values, measure, [], columnKeys)),
      ' · ',
    );
  }

  private cellsOfRow(rowKeys: FieldValue[], columns: FieldValue[][]) {
    const { grandTotals, columnHeaders } = this.snapshot;
    const withTotal = grandTotals && columnHeaders.length > 0 ? [...columns, []] : columns;
    return withTotal.map((columnKeys) => this.cells(rowKeys, columnKeys));
  }

  private cells(rowKeys: FieldValue[], columnKeys: FieldValue[]) {
    const { rowHeaders, columnHeaders, measures } = this.snapshot;
    const { settings } = this.context;
    const values = this.matrix.valuesAt(rowKeys, columnKeys);
    const total = rowKeys.length + columnKeys.length < rowHeaders.length + columnHeaders.length;
    const startsGroup =
      measures.length > 1 ? columnHeaders.length > 0 : columnKeys.length < columnHeaders.length;
    return measures.map((measure, index) => {
      const value = values?.[measure.name];
      const extent = total ? undefined : this.extents[index];
      return html`<td
        class=${classMap({ number: true, muted: value == null, total, edge: startsGroup && index === 0 })}
        style=${styleMap({ backgroundColor: extent && shadeOf(value, extent) })}
        title=${ifDefined(unroundedMeasure(value, measure, settings))}
      >
        ${this.figure(values, measure, rowKeys, columnKeys)}
      </td>`;
    });
  }

  private figure(
    values: Schemas['MeasureValues'] | undefined,
    measure: Schemas['MeasureInfo'],
    rowKeys: FieldValue[],
    columnKeys: FieldValue[],
  ) {
    const value = this.written(values?.[measure.name], measure);
    if (!values) return value;
    const group = pivotGroup(this.snapshot, rowKeys, columnKeys, [{ measure, value }]);
    return figureButton(value, groupChoices(group, this.context), this.context, false);
  }

  /** A plain minimum or maximum is one row's value, so it keeps all its digits, as it does in a table. */
  private written(value: Decimal | null | undefined, measure: Schemas['MeasureInfo']): string {
    const { aggregation, measures } = this.snapshot;
    const { settings } = this.context;
    const isStored =
      (aggregation === 'Min' || aggregation === 'Max') && measure === measures[0] && measure.show === 'Value';
    const isPlain =
      measure.valueKind === 'Number' && Object.values(measure.format).every((member) => member === null);
    return isStored && isPlain
      ? formatExact(value, settings.locale)
      : formatMeasure(value, measure, settings);
  }

  private pageSize(axis: Axis): number {
    return axis === 'rows' ? PAGE_SIZES.rows : Math.ceil(PAGE_SIZES.columns / this.snapshot.measures.length);
  }

  private onPage<T>(axis: Axis, items: T[]): T[] {
    return items.slice(this.pages[axis] * this.pageSize(axis), (this.pages[axis] + 1) * this.pageSize(axis));
  }

  private pager(axis: Axis, totalCount: number) {
    if (totalCount <= this.pageSize(axis)) return undefined;
    return html`
      <dash-pager
        axis=${axis}
        .hasSteps=${!this.context.isDisplayOnly}
        .paging=${{ page: this.pages[axis], pageSize: this.pageSize(axis), totalCount }}
        .locale=${this.context.settings.locale}
        @page-change=${({ detail }: CustomEvent<number>) => (this.pages = { ...this.pages, [axis]: detail })}
      ></dash-pager>
    `;
  }
}
