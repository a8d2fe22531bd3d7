import { html, nothing } from 'lit';
import type { FieldValue } from '../../api/field';
import type { Schemas } from '../../api/schemas';
import { keyLabel } from '../../format/key-labels';
import { t } from '../../language/messages';
import { pickable } from '../table/pick-button';
import type { WidgetContext } from '../widget-element';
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
            ${keyHeading(columnHeaders, columns[index] ?? [], level, context)}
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
export function rowHeadings(headings: Heading[], rows: FieldValue[][], context: WidgetContext) {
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
            ${keyHeading(headings, keys, level, context)}
          </th>`
        : nothing;
    }),
  );
}

function keyHeading(headings: Heading[], keys: FieldValue[], level: number, context: WidgetContext) {
  const text = keyLabel(keys[level] ?? null, headings[level] as Heading, context.settings);
  return pickable(text, headings.slice(0, level + 1), keys, context);
}
