import { Task, TaskStatus } from '@lit/task';
import { html } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Download } from 'lucide';
import { saveAttachment } from '../../api/attachment';
import type { ExportFormat, RowSelection } from '../../api/rendering';
import { LocalizedElement } from '../../language/localized-element';
import { t } from '../../language/messages';
import { ActionRunner } from '../../problems/action-runner';
import bannerStyles from '../../problems/problem-banner.css?inline';
import { problemView } from '../../problems/problem-view';
import dialogStyles from '../../ui/dialog.css?inline';
import { emit } from '../../ui/emit';
import { icon } from '../../ui/icon';
import { modal } from '../../ui/modal';
import { withControls } from '../../ui/styles';
import '../table/table-widget';
import type { WidgetContext } from '../widget-element';
import { reasonNotice } from '../widget-notice';
import type { WidgetSource } from '../widget-source';
import { groupLabel, type FigureRows } from './figure';
import styles from './rows-dialog.css?inline';

/** A figure as it was when it was clicked, with the period and filters of that moment. */
export interface OpenedFigure extends FigureRows {
  widgetId: string;
  title: string;
  scope: string[];
  source: WidgetSource;
  context: WidgetContext;
}

/** The rows behind a figure. Fires `rows-close`. */
@customElement('dash-rows-dialog')
export class RowsDialog extends LocalizedElement {
  static override styles = withControls(dialogStyles, bannerStyles, styles);

  @property({ attribute: false }) figure!: OpenedFigure;

  @state() private wanted: RowSelection = {};

  private readonly downloads = new ActionRunner(this);
  private readonly rows = new Task(this, {
    args: () => [this.figure, this.wanted] as const,
    task: ([{ source, widgetId }, wanted], { signal }) => source.render(widgetId, wanted, signal),
  });

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.rows.abort();
  }

  override render() {
    const { group, measureLabel, value, scope } = this.figure;
    const figure = value === undefined ? measureLabel : t('figure.value', { measure: measureLabel, value });
    const title = t('figure.title', { title: this.figure.title });
    return modal(
      { title, closed: () => emit(this, 'rows-close') },
      html`
        <div class="summary">
          <div>
            <p><b>${groupLabel([...group, figure])}</b></p>
            <p class="muted">${groupLabel(scope)}</p>
          </div>
          <div class="downloads">
            ${this.downloadButton(t('widget.download'), 'csv')}
            ${this.downloadButton(t('widget.downloadExcel'), 'xlsx')}
          </div>
        </div>
        ${this.downloads.banner()}
        <div class="rows" aria-busy=${this.rows.status === TaskStatus.PENDING}>${this.table(title)}</div>
      `,
    );
  }

  private table(label: string) {
    const { status, value, error } = this.rows;
    if (status === TaskStatus.ERROR) return problemView(error, () => this.rows.run());
    if (!value) return html`<div class="skeleton" role="status" aria-label=${t('loading')}></div>`;
    if (value.status !== 'Snapshot') return reasonNotice(value);
    return html`<dash-table
      .snapshot=${value.snapshot}
      .context=${this.figure.context}
      .label=${label}
      .loading=${status === TaskStatus.PENDING}
      @rows-change=${({ detail }: CustomEvent<RowSelection>) => (this.wanted = { ...this.wanted, ...detail })}
      @table-fit=${(event: Event) => event.stopPropagation()}
    ></dash-table>`;
  }

  private downloadButton(label: string, format: ExportFormat) {
    const { source, widgetId } = this.figure;
    const { busy } = this.downloads;
    const download = async () => saveAttachment(await source.export(widgetId, format, this.wanted.sort));
    return html`<button
      class="button"
      aria-disabled=${busy}
      @click=${() => busy || this.downloads.run(download)}
    >
      ${icon(Download)}${label}
    </button>`;
  }
}
