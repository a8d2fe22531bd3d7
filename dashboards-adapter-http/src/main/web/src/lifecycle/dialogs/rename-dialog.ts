import { customElement } from 'lit/decorators.js';
import { t } from '../../language/messages';
import { formDialog } from '../../ui/form-dialog';
import { nameField, nameIn } from '../name-field';
import { DashboardDialog } from './dashboard-dialog';

@customElement('dash-rename-dialog')
export class RenameDialog extends DashboardDialog {
  override render() {
    return formDialog(
      {
        title: t('lifecycle.rename'),
        action: t('save'),
        actions: this.actions,
        // Read anew, because the request must repeat the layout.
        submit: (values) =>
          this.change(async () => this.api.rename(await this.api.byId(this.dashboard.id), nameIn(values))),
        closed: this.closed,
      },
      nameField(this.dashboard.name),
    );
  }
}
