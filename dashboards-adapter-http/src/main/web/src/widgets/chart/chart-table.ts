import { html, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { ifDefined } from 'lit/directives/if-defined.js';
import { LocalizedElement } from '../../language/localized-element';
import { t } from '../../language/messages';

import '../../ui/pager';
import { withControls } from '../../ui/styles';
import { CellNavigation } from '../figures/cell-navigation';
import { figureButton } from '../figures/figure-button';
import tableStyles from '../table/data-table.css?inline';
import { PrintFit } from '../table/print-fit';
import type { WidgetContext } from '../widget-element';
import type { ChartModel } from './chart-model';
import { notesAt } from './chart-notes';
import { chartChoices } from './chart-rows';
import type { ChartSeries } from './chart-series';

const PAGE_SIZE = 100;

/** The figures of a chart, for those who cannot see it or want them exactly.  */
@customElement('dash-chart-table')
export class ChartTable extends LocalizedElement {
  static override styles = withControls(tableStyles);

  @property({ attribute: false }) model!: ChartModel;
  @property({ attribute: false }) label = '';
  @property({ attribute: false }) context!: WidgetContext;

  @state() private page = 0;

  constructor() {
    super();
    new CellNavigation(this);
    new PrintFit(this);
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (changed.has('model')) this.page = 0;
  }

  override render() {
    const { labels, series, shares, notes, snapshot, settings } = this.model;
    const first = this.page * PAGE_SIZE;
    const rows = labels.slice(first, first + PAGE_SIZE).map(
      ({ full }, index) =>
        html`<tr>
          <th scope="row">
            ${figureButton(full, chartChoices(this.model, { bucket: first + index }, this.context), this.context)}
          </th>
          ${series.map((one) => this.cell(one, first + index))}
          ${shares ? html`<td class="number">${shares.texts[first + index] ?? t('noValue')}</td>` : nothing}
          ${notes.length > 0 ? this.notesCell(first + index) : nothing}
        </tr>`,
    );
    const pager = html`<dash-pager
      .paging=${{ page: this.page, pageSize: PAGE_SIZE, totalCount: labels.length }}
      .locale=${settings.locale}
      @page-change=${({ detail }: CustomEvent<number>) => (this.page = detail)}
    ></dash-pager>`;
    return html`
      <div class="scroller" tabindex="0">
        <table aria-label=${this.label}>
          <thead>
            <tr>
              <th scope="col">${snapshot.groupByLabel ?? t('chart.measure')}</th>
              ${series.map(({ label }) => html`<th scope="col" class="number">${label}</th>`)}
              ${shares ? html`<th scope="col" class="number">${shares.label}</th>` : nothing}
              ${notes.length > 0 ? html`<th scope="col">${t('annotations.title')}</th>` : nothing}
            </tr>
          </thead>
          <tbody>
            ${rows}
          </tbody>
        </table>
      </div>
      ${labels.length > PAGE_SIZE ? html`<footer>${pager}</footer>` : nothing}
    `;
  }

  private cell({ role, splitIndex: series, measure, textAt, unroundedAt }: ChartSeries, bucket: number) {
    const choices = chartChoices(this.model, { bucket, series, measure: measure.name }, this.context);
    // The heading already filters by the bucket.
    const isOffered = role === 'split' || (role === 'measure' && choices.rows.length > 0);
    return html`<td class="number" title=${ifDefined(unroundedAt(bucket))}>
      ${isOffered ? figureButton(textAt(bucket), choices, this.context, false) : textAt(bucket)}
    </td>`;
  }

  private notesCell(bucket: number) {
    const texts = notesAt(this.model.notes, bucket)
      .map(({ text }) => text)
      .join('; ');
    return html`<td title=${texts}>${texts}</td>`;
  }
}
