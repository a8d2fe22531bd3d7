import { Task } from '@lit/task';
import { html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { WidgetSpec } from '../../api/editing-api';
import type { Palette } from '../../api/palette';
import type { RenderedWidget } from '../../api/rendering';
import { t } from '../../language/messages';
import dialogStyles from '../../ui/dialog.css?inline';
import { emit } from '../../ui/emit';
import { formDialog } from '../../ui/form-dialog';
import { chosen } from '../../ui/select';
import { withControls } from '../../ui/styles';
import { isUntitled, readableTitle } from '../../widgets/widget-title';
import { problemOf, type ConfigProblem } from '../analysis/config-problem';
import { withSuggestedGoal } from '../analysis/suggestions';
import type { Presentation } from '../analysis/switching';
import type { Previews } from '../preview/previews';
import '../preview/widget-preview';
import { analysisForm } from '../sections/analysis-form';
import type { FormContext } from '../sections/form-context';
import formulaStyles from '../sections/formula-input.css?inline';
import { kindSwitch } from '../sections/presentation-section';
import sectionStyles from '../sections/sections.css?inline';
import tileStyles from '../sections/tiles.css?inline';
import columnStyles from './column-list.css?inline';
import { sameName } from './config-paths';
import { EditedWidget } from './edited-widget';
import { generatedForm } from './generated-form';
import { unknownMemberList } from './unknown-members';
import styles from './widget-dialog.css?inline';

/** A widget's settings beside its preview. Fires `closed`, with the new spec unless it was cancelled. */
@customElement('dash-widget-dialog')
export class WidgetDialog extends LitElement {
  static override styles = withControls(
    dialogStyles,
    columnStyles,
    styles,
    sectionStyles,
    tileStyles,
    formulaStyles,
  );

  @property({ attribute: false }) palette!: Palette;
  @property({ attribute: false }) previews!: Previews;
  @property({ attribute: false }) original!: WidgetSpec;
  /** The title in words, of which the spec may hold only the key; missing for a new widget. */
  @property({ attribute: false }) shownTitle?: string;
  /** The chart type or display that a new widget starts with. */
  @property({ attribute: false }) startOptions?: Presentation['options'];
  /** How tall the widget would be on the dashboard, in pixels. */
  @property({ attribute: false }) heightOf!: (spec: WidgetSpec) => number;

  @state() private widget!: EditedWidget;
  /** Undefined while the widget keeps the key that it has. */
  @state() private typedTitle?: string;
  @state() private snapshot?: RenderedWidget['snapshot'];
  @state() private problem?: ConfigProblem;

  private result?: WidgetSpec;
  private initialSpec = '';
  private initialTitle = '';

  // Asked apart from the preview, which waits for the required settings, and one of those may be the misspelled one.
  private readonly unknownMembers = new Task(this, {
    args: () => [this.original],
    task: async ([original], { signal }) =>
      original.configJson === '{}' ? [] : (await this.previews.render(original, signal)).unknownMembers,
  });

  private get isNew() {
    return this.shownTitle === undefined;
  }

  private get spec(): WidgetSpec {
    return this.titled(this.widget);
  }

  private titled({ spec, defaultTitle }: EditedWidget): WidgetSpec {
    if (this.typedTitle === undefined) return spec;
    const title = this.typedTitle.trim() || defaultTitle;
    // A stored default title keeps its capitals until it would say something else.
    const isAsStored = !this.isNew && this.typedTitle === '' && title === this.initialTitle;
    return isAsStored && sameName(title, spec.titleLocalizationKey)
      ? spec
      : { ...spec, titleLocalizationKey: title };
  }

  private get missing(): string[] {
    const { missing, unwritten } = this.widget.previewed;
    return [...new Set([...missing, ...(this.original.configJson === '{}' ? unwritten : [])])];
  }

  override willUpdate() {
    if (!this.hasUpdated) this.start();
    // No preview would come to replace it.
    if (this.missing.length > 0) this.problem = undefined;
  }

  private start() {
    const { original, palette } = this;
    this.widget = this.isNew
      ? EditedWidget.created(original, palette, this.startOptions)
      : EditedWidget.stored(original, palette);
    this.initialTitle = this.widget.defaultTitle;
    // A title that nobody chose goes on following the settings.
    if (this.isNew || sameName(original.titleLocalizationKey, this.initialTitle)) this.typedTitle = '';
    this.initialSpec = JSON.stringify(this.spec);
  }

  override render() {
    const { widget, spec } = this;
    const change = (other: EditedWidget) => (this.widget = other);
    const { missing } = this;
    const form = this.formContext();
    return formDialog(
      {
        title: widget.kind?.label ?? this.original.widgetType,
        action: t(this.isNew ? 'editor.form.add' : 'apply'),
        submit: (_, close) => {
          this.result = this.spec;
          close();
        },
        hasInput: () => JSON.stringify(this.spec) !== this.initialSpec,
        closed: () => emit(this, 'closed', this.result),
      },
      html`
        ${unknownMemberList(this.unknownMembers.value ?? [], widget, change)}
        <div class="panes">
          <div class="settings">
            ${this.titleField()} ${widget.hasOwnForm ? kindSwitch(form) : nothing}
            ${widget.hasOwnForm ? analysisForm(form) : generatedForm(widget, form, change)}
          </div>
          <section
            class="preview"
            aria-label=${t('editor.form.preview')}
            style=${styleMap({ '--tile-height': `${this.heightOf(spec)}px` })}
          >
            ${
              missing.length > 0
                ? html`<p class="muted">${t('editor.form.incomplete', { settings: missing.join(', ') })}</p>`
                : html`<dash-widget-preview
                    .previews=${this.previews}
                    .spec=${this.titled(widget.previewed)}
                    keepsLastValid
                    @previewed=${this.previewed}
                  ></dash-widget-preview>`
            }
          </section>
        </div>
      `,
    );
  }

  private formContext(): FormContext {
    const { widget, palette, previews, snapshot } = this;
    return {
      analysis: widget.analysis,
      source: widget.source,
      palette,
      previews,
      snapshot,
      problem: this.problem,
      change: (analysis) => (this.widget = this.widget.withAnalysis(analysis)),
      focus: (id) => void this.focusControl(id),
    };
  }

  private async focusControl(id: string) {
    await this.updateComplete;
    // An element that has just appeared draws its own input.
    await Promise.all(
      [...this.renderRoot.querySelectorAll<LitElement>('dash-formula-input')].map(
        (each) => each.updateComplete,
      ),
    );
    const element = this.renderRoot.querySelector<HTMLElement>(`#${CSS.escape(id)}`);
    ((element?.shadowRoot ?? element)?.querySelector('button') ?? element)?.focus();
  }

  private previewed({ detail }: CustomEvent<RenderedWidget>) {
    const isUntouched = JSON.stringify(this.spec) === this.initialSpec;
    this.problem = problemOf(detail);
    this.snapshot = detail.snapshot ?? this.snapshot;
    if (detail.widgetType !== 'Kpi' || !detail.snapshot || !this.widget.hasOwnForm) return;
    this.widget = this.widget.withAnalysis(
      withSuggestedGoal(this.widget.analysis, Number(detail.snapshot.value)),
    );
    if (isUntouched) this.initialSpec = JSON.stringify(this.spec);
  }

  private titleField() {
    const { defaultTitle, kind } = this.widget;
    const { shownTitle = '' } = this;
    const suggestion = isUntitled(defaultTitle) ? '' : readableTitle(defaultTitle);
    return html`<div class="field">
      <label for="title">${t('editor.form.title')}</label>
      <input
        id="title"
        autofocus
        maxlength="200"
        autocomplete="off"
        placeholder=${kind?.appType ? kind.label : suggestion}
        .value=${this.typedTitle ?? (isUntitled(shownTitle) ? '' : shownTitle)}
        @input=${(event: Event) => (this.typedTitle = chosen(event))}
      />
    </div>`;
  }
}
