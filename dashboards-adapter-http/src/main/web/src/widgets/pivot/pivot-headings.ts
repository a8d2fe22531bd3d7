import { html, nothing } from 'lit';
import type { FieldValue } from '../../api/field';
import type { Schemas } from '../../api/schemas';
import { keyLabel } from '../../format/key-labels';
import { t } from '../../language/messages';
import { figureButton } from '../figures/figure-button';
import { groupChoices } from '../figures/group-choices';
import type { WidgetContext } from '../widget-element';
import { pivotGroup } from './pivot-group';
import { headingSpans, type PivotSnapshot } from './pivot-matrix';

type Heading = Schemas['Heading'];

/** The rows of a pivot's `thead`. Several measures get a row of their own, under each column and the total. */
export function columnHeadings(pivot: PivotSnapshot, columns: FieldValue[][], context: WidgetContext) {
  const { rowHeaders, columnHeaders, measures, grandTotals } = pivot;
  const levels = columnHeaders.length;
  const namesMeasures = measures.length > 1 || levels === 0;
  const hasTotal = grandTotals !== null && levels > 0;
  const groupClass = namesMeasures ? 'group' : 'number';

  const corner = rowHeaders.map(
    ({ label }, level) =>
      html`<th scope="col" class=${level === 0 ? 'leading' : ''} rowspan=${levels + Number(namesMeasures)}>
        ${label}
      </th>`,
  );
  const total = html`<th
    scope="col"
    class="total edge ${groupClass}"
    colspan=${measures.length}
    rowspan=${levels}
  >
    ${t('widget.total')}
  </th>`;
  const keyRows = columnHeaders.map((_, level) => [
    headingSpans(columns, level).map((span, index) =>
      span > 0
        ? html`<th
            scope="col"
            class=${level === levels - 1 ? groupClass : 'group'}
            colspan=${span * measures.length}
          >
            ${keyHeading(pivot, [], columns[index]?.slice(0, level + 1) ?? [], context)}
          </th>`
        : nothing,
    ),
    hasTotal && level === 0 ? total : nothing,
  ]);
  const measureRow = Array.from({ length: columns.length + Number(hasTotal) }, () =>
    measures.map(
      ({ label }, index) =>
        html`<th scope="col" class="number ${index === 0 && levels > 0 ? 'edge' : ''}">${label}</th>`,
    ),
  );
  return [...keyRows, ...(namesMeasures ? [measureRow] : [])].map(
    (cells, index) =>
      html`<tr>
        ${index === 0 ? corner : nothing}${cells}
      </tr>`,
  );
}

/** For each row, the headings that start in it. */
export function rowHeadings(pivot: PivotSnapshot, rows: FieldValue[][], context: WidgetContext) {
  const headings = pivot.rowHeaders;
  const spans = headings.map((_, level) => headingSpans(rows, level));
  return rows.map((keys, index) =>
    headings.map((_, level) => {
      const span = spans[level]?.[index];
      if (level === keys.length)
        return html`<th scope="row" class="inner" colspan=${headings.length - level}>
          ${t('widget.subtotal')}
        </th>`;
      return span && level < keys.length
        ? html`<th scope="row" class=${level === 0 ? 'leading' : 'inner'} rowspan=${span}>
            ${keyHeading(pivot, keys.slice(0, level + 1), [], context)}
          </th>`
        : nothing;
    }),
  );
}

function keyHeading(
  pivot: PivotSnapshot,
  rowKeys: FieldValue[],
  columnKeys: FieldValue[],
  context: WidgetContext,
) {
  const group = pivotGroup(pivot, rowKeys, columnKeys);
  const own = group.keys.findLastIndex((key) => key !== undefined);
  const text = keyLabel(group.keys[own] ?? null, group.headings[own] as Heading, context.settings);
  return figureButton(text, groupChoices(group, context), context);
}
