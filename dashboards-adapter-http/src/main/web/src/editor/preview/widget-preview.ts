import { Task, TaskStatus } from '@lit/task';
import { css, html, LitElement } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { WidgetSpec } from '../../api/editing-api';
import type { RenderedWidget } from '../../api/rendering';
import { explain } from '../../problems/problem';
import { emit } from '../../ui/emit';
import { NearViewport } from '../../ui/near-viewport';
import { debounce } from '../../ui/pause';
import { withControls } from '../../ui/styles';
import { GRAFANA_ROW } from '../../widgets/grafana/grafana-kinds';
import '../../widgets/grafana/section-heading';
import { failureNotice } from '../../widgets/widget-notice';
import '../../widgets/widget-tile';
import type { Previews } from './previews';

/** An unsaved widget with real figures, fetched once it is in sight. Fires `previewed` with the rendered widget. */
@customElement('dash-widget-preview')
export class WidgetPreview extends LitElement {
  static override styles = [
    withControls(),
    css`
      :host,
      :host > * {
        display: block;
        height: 100%;
      }
      .card {
        padding-top: 8px;
      }
    `,
  ];

  @property({ attribute: false }) previews!: Previews;
  @property({ attribute: false }) spec!: WidgetSpec;

  private readonly viewport = new NearViewport(this);
  private readonly rendering = new Task(this, {
    args: () => [this.previews, this.viewport.wasNear, JSON.stringify(this.spec)] as const,
    task: async ([previews, inSight], { signal }): Promise<RenderedWidget | undefined> => {
      if (this.rendering.value) await debounce(signal);
      return inSight ? previews.render(this.spec, signal) : undefined;
    },
    onComplete: (widget) => widget && emit(this, 'previewed', widget),
  });

  override render() {
    const { status, error, value } = this.rendering;
    const title = value?.title ?? this.spec.titleLocalizationKey;
    if (this.spec.widgetType === GRAFANA_ROW)
      return html`<dash-section-heading .declaredTitle=${title}></dash-section-heading>`;
    if (status === TaskStatus.ERROR)
      return html`<div class="card">${failureNotice(explain(error).hint)}</div>`;
    return html`<dash-widget-tile
      inert
      .widgetType=${this.spec.widgetType}
      .declaredTitle=${title}
      .widget=${value}
      .loading=${status === TaskStatus.PENDING}
      .context=${this.previews.context}
    ></dash-widget-tile>`;
  }
}
