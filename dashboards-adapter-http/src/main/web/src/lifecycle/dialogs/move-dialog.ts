import { html, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { createFolder, NO_FOLDER, type Folder } from '../../api/folders-api';
import { t } from '../../language/messages';
import { nameField, nameIn } from '../name-field';
import { formDialog } from '../../ui/form-dialog';
import { chosen } from '../../ui/select';
import { explainConflict } from '../../finding/folder-refusal';
import { DashboardDialog } from './dashboard-dialog';

/** No folder has this uid. */
const NEW_FOLDER = '';

/** Moves the dashboard into a folder, which it can create, or out of all. */
@customElement('dash-move-dialog')
export class MoveDialog extends DashboardDialog {
  @property({ attribute: false }) folders: Folder[] = [];

  @state() private target?: string;

  override render() {
    const current = this.dashboard.folderUid ?? NO_FOLDER;
    const choices = [
      { uid: NO_FOLDER, title: t('folders.none') },
      { uid: NEW_FOLDER, title: `${t('folders.new')}…` },
      ...this.folders,
    ];
    return formDialog(
      {
        title: t('folders.move'),
        action: t('folders.moveAction'),
        actions: this.actions,
        submit: (values) => this.change(() => this.move(this.target ?? current, values)),
        closed: this.closed,
      },
      html`
        <label for="folder">${t('folders.folder')}</label>
        <select
          id="folder"
          class="one-line"
          autofocus
          @change=${(event: Event) => (this.target = chosen(event))}
        >
          ${choices.map(({ uid, title }) => html`<option value=${uid} ?selected=${uid === current}>${title}</option>`)}
        </select>
        ${this.target === NEW_FOLDER ? nameField('') : nothing}
      `,
    );
  }

  private async move(target: string, values: FormData) {
    const uid = target === NEW_FOLDER ? await this.uidOfNew(nameIn(values)) : target;
    await this.api.moveToFolder(this.dashboard.id, uid === NO_FOLDER ? null : uid);
  }

  /** It may exist already, also from an attempt whose move then failed. */
  private async uidOfNew(title: string): Promise<string> {
    const known = this.folders.find((folder) => folder.title === title);
    const folder = known ?? (await createFolder(title).catch(explainConflict('taken')));
    if (!known) this.folders.push(folder);
    return folder.uid;
  }
}
