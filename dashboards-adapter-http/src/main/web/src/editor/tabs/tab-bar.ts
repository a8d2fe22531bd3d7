import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import { ArrowLeft, ArrowRight, Pencil, Plus, Trash2 } from 'lucide';

import { t } from '../../language/messages';
import { nameField, nameIn } from '../../lifecycle/name-field';
import { isConfirmed } from '../../ui/confirmation';
import dialogStyles from '../../ui/dialog.css?inline';

import { formDialog } from '../../ui/form-dialog';
import { icon } from '../../ui/icon';
import { iconButton } from '../../ui/icon-button';
import { withControls } from '../../ui/styles';
import { titledTabs } from '../draft/draft';
import { withoutTab, withTabAt } from '../draft/tab-edits';
import { freeTabName } from '../draft/tab-names';
import type { EditSession } from '../edit-session';
import styles from './tab-bar.css?inline';
import './tab-list';
import type { TabList } from './tab-list';

const MAX_TABS = 20;

/** Shows, adds, renames, orders and deletes a draft's tabs.  */
@customElement('dash-tab-bar')
export class TabBar extends LitElement {
  static override styles = withControls(dialogStyles, styles);

  /** It changes in place, so the bar is drawn whenever its parent is. */
  @property({ attribute: false, hasChanged: () => true }) editing!: EditSession;

  @state() private dialog?: 'add' | 'rename';
  @state() private announcement = '';
  @query('dash-tab-list') private list!: TabList;

  private get tabs() {
    return titledTabs(this.editing.draft, this.editing.base);
  }

  private get index() {
    return this.editing.draft.tabs.findIndex(({ name }) => name === this.editing.tab);
  }

  private get shownTitle() {
    return this.tabs[this.index]?.title ?? '';
  }

  override render() {
    const { tabs, index, editing } = this;
    return html`
      <div class="bar">
        <dash-tab-list
          .tabs=${tabs}
          .shown=${editing.tab}
          @tab-show=${({ detail }: CustomEvent<string>) => editing.show(detail)}
          @tab-move=${({ detail }: CustomEvent<number>) => this.move(detail)}
          @tab-rename=${() => (this.dialog = 'rename')}
          @tab-delete=${this.delete}
        ></dash-tab-list>
        <button class="add" @click=${this.askToAdd}>${icon(Plus)}${t('editor.tabs.add')}</button>
        <span class="tools">
          ${iconButton(t('editor.tabs.rename'), Pencil, () => (this.dialog = 'rename'))}
          ${iconButton(t('editor.tabs.moveLeft'), ArrowLeft, () => this.move(index - 1), { disabled: index === 0 })}
          ${iconButton(t('editor.tabs.moveRight'), ArrowRight, () => this.move(index + 1), { disabled: index === tabs.length - 1 })}
          ${iconButton(t('editor.tabs.delete'), Trash2, () => this.delete(), { disabled: tabs.length === 1 })}
        </span>
      </div>
      <p class="visually-hidden" role="status">${this.announcement}</p>
      ${this.dialog ? this.titleDialog(this.dialog) : nothing}
    `;
  }

  private titleDialog(purpose: 'add' | 'rename') {
    const submit = (values: FormData, close: () => void) => {
      close();
      this[purpose](nameIn(values));
    };
    return formDialog(
      {
        title: t(`editor.tabs.${purpose}`),
        action: t(purpose === 'add' ? 'editor.form.add' : 'apply'),
        submit,
        closed: () => (this.dialog = undefined),
      },
      nameField(purpose === 'add' ? '' : this.shownTitle),
    );
  }

  private askToAdd() {
    if (this.tabs.length < MAX_TABS) this.dialog = 'add';
    else this.editing.tell(t('editor.tabs.full', { count: MAX_TABS }));
  }

  private add(title: string) {
    const { editing } = this;
    const { tabs } = editing.draft;
    const name = freeTabName(title, [...tabs, ...editing.base.tabs, ...editing.base.views]);
    editing.change({ tabs: [...tabs, { name, title }] });
    this.list.focus();
  }

  private rename(title: string) {
    this.editing.change({
      tabs: this.editing.draft.tabs.with(this.index, { name: this.editing.tab, title }),
    });
  }

  private move(index: number) {
    const { editing, shownTitle: title } = this;
    const total = editing.draft.tabs.length;
    if (index < 0 || index >= total) return;
    editing.change(withTabAt(editing.draft, editing.tab, index));
    this.announcement = t('editor.tabs.placed', { title, number: index + 1, total });
  }

  private async delete() {
    const { editing, shownTitle: title } = this;
    const {
      tab,
      widgets: { length: count },
    } = editing;
    if (editing.draft.tabs.length === 1) return;
    const values = { title, widgets: t('widgetCount', { count }) };
    if (count > 0 && !(await isConfirmed('editor.tabs.deleteQuestion', values))) return;
    editing.change(withoutTab(editing.draft, tab));
    this.announcement = t('editor.tabs.deleted', { title });
  }
}
