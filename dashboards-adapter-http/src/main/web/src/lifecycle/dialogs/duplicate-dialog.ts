import { html } from 'lit';
import { customElement } from 'lit/decorators.js';
import { t } from '../../language/messages';
import { MAX_NAME_LENGTH, nameField, nameIn } from '../name-field';
import { navigate } from '../../shell/router';
import { dashboardPath } from '../../shell/routes';
import { formDialog } from '../../ui/form-dialog';
import { DashboardDialog } from './dashboard-dialog';

/** Asks for a name, copies the dashboard and opens the copy. */
@customElement('dash-duplicate-dialog')
export class DuplicateDialog extends DashboardDialog {
  override render() {
    const { id, name } = this.dashboard;
    // The cut must not leave half of a surrogate pair.
    const suggestion = t('lifecycle.copyName', { name })
      .slice(0, MAX_NAME_LENGTH)
      .replace(/\p{Surrogate}$/u, '');
    return formDialog(
      {
        title: t('lifecycle.duplicate'),
        action: t('lifecycle.duplicate'),
        actions: this.actions,
        submit: (values) =>
          this.actions.run(async () => navigate(dashboardPath(await this.api.duplicate(id, nameIn(values))))),
        closed: this.closed,
      },
      html`${nameField(suggestion)}
        <p class="muted">${t('lifecycle.duplicateHint')}</p>`,
    );
  }
}
