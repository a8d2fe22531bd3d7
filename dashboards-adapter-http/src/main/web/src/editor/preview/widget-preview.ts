import { Task, TaskStatus } from '@lit/task';
import { css, html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { WidgetSpec } from '../../api/editing-api';
import type { RenderedWidget } from '../../api/rendering';
import { t } from '../../language/messages';
import { explain } from '../../problems/problem';
import { emit } from '../../ui/emit';
import { NearViewport } from '../../ui/near-viewport';
import { debounce } from '../../ui/pause';
import { withControls } from '../../ui/styles';
import { GRAFANA_ROW } from '../../widgets/grafana/grafana-kinds';
import '../../widgets/grafana/section-heading';
import { failureNotice } from '../../widgets/widget-notice';
import '../../widgets/widget-tile';
import { problemOf } from '../analysis/config-problem';
import type { Previews } from './previews';

/** An unsaved widget with real figures, fetched once it is in sight. Fires `previewed` with the rendered widget. */
@customElement('dash-widget-preview')
export class WidgetPreview extends LitElement {
  static override styles = [
    withControls(),
    css`
      :host {
        position: relative;
      }
      :host,
      :host > :not(p) {
        display: block;
        height: 100%;
      }
      .outdated {
        opacity: 0.35;
      }
      .warning {
        position: absolute;
        inset: 50% 16px auto;
        width: fit-content;
        margin: auto;
        padding: 8px 12px;
        border-radius: 8px;
        translate: 0 -50%;
        overflow-wrap: anywhere;
      }
      .card {
        padding-top: 8px;
      }
    `,
  ];

  @property({ attribute: false }) previews!: Previews;
  @property({ attribute: false }) spec!: WidgetSpec;
  /** While the config is invalid, shows the last valid widget and the reason. A form passes through such states. */
  @property({ type: Boolean }) keepsLastValid = false;

  private lastValid?: RenderedWidget;

  private readonly viewport = new NearViewport(this);
  private readonly rendering = new Task(this, {
    args: () => [this.previews, this.viewport.wasNear, JSON.stringify(this.spec)] as const,
    task: async ([previews, inSight], { signal }): Promise<RenderedWidget | undefined> => {
      if (this.rendering.value) await debounce(signal);
      return inSight ? previews.render(this.spec, signal) : undefined;
    },
    onComplete: (widget) => {
      if (widget?.snapshot) this.lastValid = widget;
      if (widget) emit(this, 'previewed', widget);
    },
  });

  override render() {
    const { status, error, value: latest } = this.rendering;
    const problem = this.keepsLastValid && this.lastValid && latest && problemOf(latest);
    const value = problem ? this.lastValid : latest;
    const title = value?.title ?? this.spec.titleLocalizationKey;
    if (this.spec.widgetType === GRAFANA_ROW)
      return html`<dash-section-heading .declaredTitle=${title}></dash-section-heading>`;
    if (status === TaskStatus.ERROR)
      return html`<div class="card">${failureNotice(explain(error).hint)}</div>`;
    return html`<dash-widget-tile
        inert
        class=${problem ? 'outdated' : ''}
        .widgetType=${value?.widgetType ?? this.spec.widgetType}
        .declaredTitle=${title}
        .widget=${value}
        .loading=${status === TaskStatus.PENDING}
        .context=${this.previews.context}
      ></dash-widget-tile
      >${problem ? html`<p class="warning" role="status">${t('editor.form.previewPaused', { reason: problem.reason })}</p>` : nothing}`;
  }
}
