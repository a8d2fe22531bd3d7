import { Task } from '@lit/task';
import { html, LitElement } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { repeat } from 'lit/directives/repeat.js';
import { styleMap } from 'lit/directives/style-map.js';
import type { WidgetSpec } from '../../api/editing-api';
import type { Palette } from '../../api/palette';
import { t } from '../../language/messages';
import dialogStyles from '../../ui/dialog.css?inline';
import { emit } from '../../ui/emit';
import { formDialog } from '../../ui/form-dialog';
import { chosen } from '../../ui/select';
import { withControls } from '../../ui/styles';
import { isUntitled, readableTitle } from '../../widgets/widget-title';
import type { Previews } from '../preview/previews';
import '../preview/widget-preview';
import columnStyles from './column-list.css?inline';
import { defaultTitle } from './default-title';
import { settingControl } from './setting-control';
import { unknownMemberList } from './unknown-members';
import styles from './widget-dialog.css?inline';
import { WidgetForm } from './widget-form';

/** A widget's settings beside its preview. Fires `closed`, with the new spec unless it was cancelled. */
@customElement('dash-widget-dialog')
export class WidgetDialog extends LitElement {
  static override styles = withControls(dialogStyles, columnStyles, styles);

  @property({ attribute: false }) palette!: Palette;
  @property({ attribute: false }) previews!: Previews;
  @property({ attribute: false }) original!: WidgetSpec;
  /** The title in words, of which the spec may hold only the key; missing for a new widget. */
  @property({ attribute: false }) shownTitle?: string;
  /** In pixels. */
  @property({ attribute: false }) tileHeight = 0;

  @state() private form!: WidgetForm;
  /** Undefined while the widget keeps the key that it has. */
  @state() private typedTitle?: string;

  private result?: WidgetSpec;
  private initialSpec = '';

  // Asked apart from the preview, which waits for the required settings, and one of those may be the misspelled one.
  private readonly unknownMembers = new Task(this, {
    args: () => [this.original],
    task: async ([original], { signal }) =>
      original.configJson === '{}' ? [] : (await this.previews.render(original, signal)).unknownMembers,
  });

  private get kind() {
    return this.palette.kinds.find(({ widgetType }) => widgetType === this.original.widgetType);
  }

  private get defaultTitle() {
    return defaultTitle(this.original.widgetType, this.kind, this.form);
  }

  private get spec(): WidgetSpec {
    const { form, typedTitle } = this;
    return typedTitle === undefined
      ? form.spec
      : { ...form.spec, titleLocalizationKey: typedTitle.trim() || this.defaultTitle };
  }

  override willUpdate() {
    if (this.hasUpdated) return;
    const form = new WidgetForm(this.kind?.settings ?? [], this.palette, this.original);
    this.form = this.shownTitle === undefined ? form.withAllEntered() : form;
    // A title that nobody chose goes on following the settings.
    if (this.shownTitle === undefined || this.original.titleLocalizationKey === this.defaultTitle)
      this.typedTitle = '';
    this.initialSpec = JSON.stringify(this.spec);
  }

  override render() {
    return formDialog(
      {
        title: this.kind?.label ?? this.original.widgetType,
        action: t(this.shownTitle === undefined ? 'editor.form.add' : 'apply'),
        submit: (_, close) => {
          this.result = this.spec;
          close();
        },
        hasInput: () => JSON.stringify(this.spec) !== this.initialSpec,
        closed: () => emit(this, 'closed', this.result),
      },
      html`
        ${unknownMemberList(this.unknownMembers.value ?? [], this.form, (form) => (this.form = form))}
        <div class="panes">
          <div class="settings">${this.titleField()} ${this.controls()}</div>
          <section
            class="preview"
            aria-label=${t('editor.form.preview')}
            style=${styleMap({ '--tile-height': `${this.tileHeight}px` })}
          >
            ${this.preview()}
          </section>
        </div>
      `,
    );
  }

  private titleField() {
    const { defaultTitle, shownTitle = '' } = this;
    const suggestion = isUntitled(defaultTitle) ? '' : readableTitle(defaultTitle);
    return html`
      <label for="title">${t('editor.form.title')}</label>
      <input
        id="title"
        autofocus
        maxlength="200"
        autocomplete="off"
        placeholder=${this.kind?.appType ? this.kind.label : suggestion}
        .value=${this.typedTitle ?? (isUntitled(shownTitle) ? '' : shownTitle)}
        @input=${(event: Event) => (this.typedTitle = chosen(event))}
      />
    `;
  }

  private controls() {
    return repeat(
      this.form.applicable,
      (setting) => setting,
      (setting) =>
        settingControl(
          setting,
          this.form,
          this.palette,
          (value) => (this.form = this.form.with(setting, value)),
        ),
    );
  }

  private preview() {
    const { applicable, missing } = this.form;
    // A widget that is nothing but its text has nothing to show before there is some.
    const unwritten = applicable.filter(
      (setting) =>
        setting.type === 'longText' &&
        this.original.configJson === '{}' &&
        this.form.valueOf(setting) === undefined,
    );
    const wanted = [...missing, ...unwritten].map(({ label }) => label);
    if (wanted.length > 0)
      return html`<p class="muted">
        ${t('editor.form.incomplete', { settings: [...new Set(wanted)].join(', ') })}
      </p>`;
    return html`<dash-widget-preview .previews=${this.previews} .spec=${this.spec}></dash-widget-preview>`;
  }
}
