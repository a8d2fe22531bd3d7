import { html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { Plus } from 'lucide';
import type { DashboardsApi } from '../api/dashboards-api';
import type { Folder } from '../api/folders-api';
import { t } from '../language/messages';
import { ActionRunner } from '../problems/action-runner';
import bannerStyles from '../problems/problem-banner.css?inline';
import { navigate } from '../shell/router';
import { dashboardPath, EDIT_HASH } from '../shell/routes';
import dialogStyles from '../ui/dialog.css?inline';
import { formDialog } from '../ui/form-dialog';
import { icon } from '../ui/icon';
import { withControls } from '../ui/styles';
import { nameField, nameIn } from './name-field';

/** Asks for a name, creates a blank dashboard and opens it in the editor. */
@customElement('dash-new-dashboard')
export class NewDashboard extends LitElement {
  static override styles = withControls(dialogStyles, bannerStyles);

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) folder?: Folder;

  @state() private asking = false;

  private readonly actions = new ActionRunner(this);

  override render() {
    return html`
      <button class="button primary" @click=${() => (this.asking = true)}>
        ${icon(Plus)}${t('lifecycle.new')}
      </button>
      ${this.asking ? this.dialog() : nothing}
    `;
  }

  private dialog() {
    const { folder } = this;
    const create = async (name: string) =>
      navigate(dashboardPath(await this.api.create(name, folder?.uid)) + EDIT_HASH);
    return formDialog(
      {
        title: t('lifecycle.new'),
        action: t('lifecycle.create'),
        actions: this.actions,
        submit: (values) => this.actions.run(() => create(nameIn(values))),
        closed: () => {
          this.asking = false;
          this.actions.dismiss();
        },
      },
      html`${nameField('')}
      ${folder ? html`<p class="muted">${t('folders.createdIn', { title: folder.title })}</p>` : nothing}`,
    );
  }
}
