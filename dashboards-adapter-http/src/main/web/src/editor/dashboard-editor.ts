import { Task } from '@lit/task';
import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { Plus, Redo2, Settings, Undo2 } from 'lucide';
import type { Dashboard } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import type { Palette } from '../api/palette';
import type { Viewer } from '../api/viewer';
import { regionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import { dashboardName } from '../pages/page';
import pageStyles from '../pages/page.css?inline';
import { problemView } from '../problems/problem-view';
import dialogStyles from '../ui/dialog.css?inline';
import { emit } from '../ui/emit';
import { iconButton } from '../ui/icon-button';
import { withControls } from '../ui/styles';
import { toolbarButton } from '../ui/toolbar-button';
import { WindowEvents } from '../ui/window-events';
import styles from './dashboard-editor.css?inline';
import { firstTab, type DraftWidget } from './draft/draft';
import { withWidgetMoved } from './draft/tab-edits';
import { EditSession } from './edit-session';
import type { EditorGrid, WidgetMove } from './grid/editor-grid';
import { DraftStorage } from './draft-storage';
import { Previews } from './preview/previews';
import './saving/save-dialog';
import type { SaveOutcome } from './saving/save-dialog';
import { settingsDialog } from './settings-dialog';
import './tabs/tab-bar';
import { tabPanel } from './tabs/tab-panel';
import { undoDirection } from './undo-keys';
import { WidgetDialogs } from './widget-dialogs';

/** Edit mode. Nothing reaches the server until Save. Fires `editor-close` with its tab's name, unless that is the first. */
@customElement('dash-editor')
export class DashboardEditor extends LitElement {
  static override styles = withControls(pageStyles, dialogStyles, styles);

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) viewer!: Viewer;
  @property({ attribute: false }) dashboard!: Dashboard;
  /** The name of the tab to open on. */
  @property({ attribute: false }) tab?: string;

  @state() private dialog?: 'settings' | 'save';
  @state() private note?: string;
  @query('dash-editor-grid') private grid?: EditorGrid;
  @query('#add button') private addButton!: HTMLElement;

  private editing!: EditSession;
  private widgetDialogs!: WidgetDialogs;
  private previews!: Previews;
  private message = '';

  private readonly palette = new Task(this, {
    args: () => [this.dashboard.id],
    task: ([id]) => this.api.editing(id).palette(regionalSettings().locale),
  });

  constructor() {
    super();
    new WindowEvents(this, { keydown: (event) => this.press(event) });
  }

  override willUpdate() {
    if (!this.hasUpdated) {
      this.editing = new EditSession(
        this,
        new DraftStorage(this.viewer, this.dashboard),
        this.dashboard,
        this.tab,
      );
      this.widgetDialogs = new WidgetDialogs(this, this.editing, (id) =>
        this.updateComplete.then(() => this.grid?.reveal(id)),
      );
      if (this.editing.resumed) this.note = t('editor.resumed');
    }
    const { draft } = this.editing;
    if (!this.previews?.isFor(draft))
      this.previews = new Previews(this.api.editing(this.dashboard.id), this.viewer, draft);
  }

  override firstUpdated() {
    this.addButton.focus({ preventScroll: true });
  }

  override render() {
    return html`
      ${this.toolbar()} ${this.note ? html`<p class="note" role="status">${this.note}</p>` : nothing}
      <dash-tab-bar .editing=${this.editing}></dash-tab-bar>
      <p class="remark" role="status">${this.editing.remark}</p>
      ${this.palette.render({
        pending: () => html`<div class="loading skeleton" role="status" aria-label=${t('loading')}></div>`,
        complete: (palette) => this.widgets(palette),
        error: (error) => problemView(error, () => this.palette.run()),
      })}
      ${this.openDialog()}
    `;
  }

  private toolbar() {
    const { editing } = this;
    const { base, draft, isDirty, steps } = editing;
    return html`
      <header class="toolbar">
        <div class="heading">
          <h1 class="one-line">${dashboardName({ ...base, name: draft.name })}</h1>
          <span class="badge ${isDirty ? 'warning' : ''}"
            >${t(isDirty ? 'editor.unsaved' : 'editor.editing')}</span
          >
        </div>
        <div class="controls">
          <span id="add"
            >${toolbarButton(t('editor.add'), Plus, () => this.widgetDialogs.show('picker'))}</span
          >
          ${toolbarButton(t('editor.settings.open'), Settings, () => (this.dialog = 'settings'))}
          <span class="steps">
            ${iconButton(t('editor.undo'), Undo2, () => editing.undoOrRedo('undo'), { disabled: !steps.canUndo })}
            ${iconButton(t('editor.redo'), Redo2, () => editing.undoOrRedo('redo'), { disabled: !steps.canRedo })}
          </span>
          <button class="button" @click=${this.close}>${t('cancel')}</button>
          <button class="button primary" @click=${() => (isDirty ? (this.dialog = 'save') : this.close())}>
            ${t('save')}
          </button>
        </div>
      </header>
    `;
  }

  private widgets(palette: Palette) {
    const { editing, previews, widgetDialogs: dialogs } = this;
    const change = (widgets: DraftWidget[]) => this.changeWidgets(widgets);
    const move = (move: WidgetMove) => this.moveWidget(move);
    return [
      tabPanel({ editing, palette, previews, dialogs, change, move }),
      dialogs.render(palette, previews),
    ];
  }

  private openDialog() {
    if (this.dialog === 'settings')
      return settingsDialog(
        this.editing.draft,
        (settings) => this.editing.change(settings),
        () => (this.dialog = undefined),
      );
    return this.dialog === 'save'
      ? html`<dash-save-dialog
          .api=${this.api}
          .editing=${this.editing}
          .message=${this.message}
          @closed=${this.afterSaving}
        ></dash-save-dialog>`
      : nothing;
  }

  private changeWidgets(widgets: DraftWidget[]) {
    this.editing.changeWidgets(widgets);
    if (widgets.length === 0) this.addButton.focus();
  }

  private moveWidget({ widget, title, to }: WidgetMove) {
    const { editing } = this;
    editing.change(withWidgetMoved(editing.draft, widget, to.name, editing.layoutEngines));
    editing.tell(t('editor.tabs.widgetMoved', { title, tab: to.title }));
    if (editing.widgets.length === 0) this.addButton.focus();
  }

  private press(event: KeyboardEvent) {
    const direction = undoDirection(event);
    if (!direction) return;
    event.preventDefault();
    this.editing.undoOrRedo(direction);
  }

  private afterSaving({ detail: { result, message } }: CustomEvent<SaveOutcome>) {
    this.dialog = undefined;
    this.message = message;
    if (result === 'rebased') this.note = t('editor.conflict.merged');
    if (result !== 'saved') return;
    this.editing.finish();
    this.leave();
  }

  private async close() {
    if (await this.editing.mayDiscard()) this.leave();
  }

  private leave() {
    const { draft, tab } = this.editing;
    emit(this, 'editor-close', tab === firstTab(draft) ? undefined : tab);
  }
}
