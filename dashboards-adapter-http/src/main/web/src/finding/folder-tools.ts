import { html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { FolderPlus, Pencil, Trash2 } from 'lucide';
import { createFolder, deleteFolder, renameFolder, type Folder } from '../api/folders-api';
import { t } from '../language/messages';
import { nameField, nameIn } from '../lifecycle/name-field';
import { ActionRunner } from '../problems/action-runner';
import bannerStyles from '../problems/problem-banner.css?inline';
import { isConfirmed } from '../ui/confirmation';
import dialogStyles from '../ui/dialog.css?inline';
import { formDialog } from '../ui/form-dialog';
import { iconButton } from '../ui/icon-button';
import { withControls } from '../ui/styles';
import { explainConflict } from './folder-refusal';

/** The buttons that rename and delete a folder, or without one, the button that creates one. */
@customElement('dash-folder-tools')
export class FolderTools extends LitElement {
  static override styles = withControls(dialogStyles, bannerStyles);

  @property({ attribute: false }) folder?: Folder;
  /** Called with the folder as it is now, or with none once it is deleted. */
  @property({ attribute: false }) changed!: (folder?: Folder) => Promise<void>;

  @state() private naming = false;

  private readonly actions = new ActionRunner(this);

  override render() {
    const { folder } = this;
    const name = () => {
      this.actions.dismiss();
      this.naming = true;
    };
    return html`
      ${iconButton(t(folder ? 'folders.rename' : 'folders.new'), folder ? Pencil : FolderPlus, name)}
      ${folder ? iconButton(t('folders.delete'), Trash2, () => this.delete(folder)) : nothing}
      ${this.naming ? this.dialog(folder) : html`<div class="toast">${this.actions.banner()}</div>`}
    `;
  }

  private dialog(folder?: Folder) {
    const store = (title: string) =>
      folder ? renameFolder(folder, title).then(() => ({ ...folder, title })) : createFolder(title);
    return formDialog(
      {
        title: t(folder ? 'folders.rename' : 'folders.new'),
        action: t(folder ? 'save' : 'lifecycle.create'),
        actions: this.actions,
        submit: (values, close) =>
          this.actions.run(async () => {
            await this.changed(await store(nameIn(values)).catch(explainConflict('taken')));
            close();
          }),
        closed: () => {
          this.naming = false;
          this.actions.dismiss();
        },
      },
      nameField(folder?.title ?? ''),
    );
  }

  private async delete(folder: Folder) {
    if (await isConfirmed('folders.deleteQuestion', { title: folder.title }))
      await this.actions.run(() =>
        deleteFolder(folder).then(() => this.changed(), explainConflict('notEmpty')),
      );
  }
}
