import { Task } from '@lit/task';
import { css, html, nothing, type PropertyValues } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { serverUrl } from '../../api/server-url';
import { t } from '../../language/messages';
import { WidgetElement } from '../widget-element';
import { failureNotice, unknownKindNotice } from '../widget-notice';
import { PluginDrawing, type Draw } from './plugin-drawing';

/** Loads a kind's browser module, and has it draw each snapshot. */
@customElement('dash-plugin-widget')
export class PluginWidget extends WidgetElement {
  static override styles = css`
    :host,
    .frame {
      display: block;
      box-sizing: border-box;
      height: 100%;
    }
    .frame {
      padding: var(--inset-top) var(--inset) 14px;
      overflow: auto;
      contain: paint;
    }
  `;

  @state() private failed = false;
  @query('.frame') private frame?: HTMLElement;

  private drawing?: PluginDrawing;

  private readonly module = new Task(this, {
    args: () => [this.widgetType],
    task: ([kind]): Promise<{ default: Draw }> =>
      import(/* @vite-ignore */ serverUrl(`plugins/${encodeURIComponent(kind)}.js`)),
    onError: console.error,
  });

  override connectedCallback() {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback() {
    super.disconnectedCallback();
    this.erase();
  }

  override willUpdate(changed: PropertyValues<this>) {
    if (!changed.has('snapshot') && !changed.has('context')) return;
    this.erase();
    this.failed = false;
  }

  override render() {
    return this.module.render({
      pending: () => nothing,
      error: () => unknownKindNotice(this.widgetType),
      complete: () =>
        this.failed ? failureNotice(t('widget.pluginFailed')) : html`<div class="frame"></div>`,
    });
  }

  override updated() {
    const module = this.module.value;
    if (this.drawing || !module || !this.frame || !this.isConnected) return;
    const drawing = new PluginDrawing(this.frame, module.default, this.snapshot, this.context);
    this.drawing = drawing;
    drawing.drawn.catch((error: unknown) => {
      console.error(error);
      if (this.drawing === drawing) this.failed = true;
    });
  }

  private erase() {
    this.drawing?.dispose();
    this.drawing = undefined;
  }
}
