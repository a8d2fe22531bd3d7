import { css, html, LitElement, nothing, type PropertyValues } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import {
  Archive,
  ArchiveRestore,
  BadgeCheck,
  Copy,
  Ellipsis,
  FolderInput,
  RotateCcw,
  Tag,
  TextCursorInput,
  Trash2,
  type IconNode,
} from 'lucide';
import type { Dashboard } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import { hasFolders } from '../api/folders-api';
import { deleteGrid } from '../api/grids-api';
import type { Viewer } from '../api/viewer';
import { RecentDashboards } from '../finding/recent-dashboards';
import '../finding/star-button';
import { t, type MessageKey } from '../language/messages';
import { ActionRunner } from '../problems/action-runner';
import bannerStyles from '../problems/problem-banner.css?inline';
import { navigate } from '../shell/router';
import { MY_PAGE } from '../shell/routes';
import { isConfirmed } from '../ui/confirmation';
import { emit } from '../ui/emit';
import type { MenuItem } from '../ui/menu';
import { menuButton } from '../ui/menu-button';
import { withControls } from '../ui/styles';

import type { DialogName, OpenDialog } from './dialogs/load-dialog';

const item = (key: MessageKey, shape: IconNode, choose: () => unknown): MenuItem => ({
  label: t(key),
  shape,
  choose,
});

/** A dashboard's star and the menu of its less common actions. It notes the dashboard as opened. Fires `dashboard-change`. */
@customElement('dash-dashboard-menu')
export class DashboardMenu extends LitElement {
  static override styles = [
    withControls(bannerStyles),
    css`
      :host,
      .dialog {
        display: contents;
      }
    `,
  ];

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) viewer!: Viewer;
  @property({ attribute: false }) dashboard!: Dashboard;

  @state() private dialog?: OpenDialog;

  private readonly actions = new ActionRunner(this);

  /** My page has its own link in the header. */
  private get isListed() {
    return this.viewer.canList && this.dashboard.page !== MY_PAGE;
  }

  override willUpdate(changed: PropertyValues<this>) {
    const { uid } = this.dashboard;
    if (changed.has('dashboard') && changed.get('dashboard')?.uid !== uid && this.isListed)
      new RecentDashboards(this.viewer).record(uid);
  }

  override render() {
    const { api, dashboard } = this;

    return html`
      ${this.isListed ? html`<dash-star-button buttonClass="button square" .api=${api} .dashboard=${dashboard}></dash-star-button>` : nothing}
      ${dashboard.canManage ? menuButton(t('lifecycle.menu'), Ellipsis, this.items(), 'button square') : nothing}
      <div class="toast">${this.actions.banner()}</div>
      <div
        class="dialog"
        @closed=${() => (this.dialog = undefined)}
        @changed=${() => emit(this, 'dashboard-change')}
      >
        ${this.dialog?.(dashboard)}
      </div>
    `;
  }

  /** Restores the focus after a change has drawn the page anew. */
  override focus() {
    this.renderRoot.querySelector('button')?.focus();
  }

  private items(): MenuItem[] {
    const { page } = this.dashboard;
    const rename = item('lifecycle.rename', TextCursorInput, () => this.open('rename'));
    if (page)
      return [rename, ...(page === MY_PAGE ? [item('lifecycle.reset', RotateCcw, () => this.reset())] : [])];
    return [
      rename,
      ...(this.viewer.canManage ? [item('lifecycle.duplicate', Copy, () => this.open('duplicate'))] : []),
      ...(hasFolders(this.viewer) ? [item('folders.move', FolderInput, () => this.open('move'))] : []),
      item('tags.edit', Tag, () => this.open('tags')),
      ...this.statusItems(),
    ];
  }

  private statusItems(): MenuItem[] {
    const archive = item('lifecycle.archive', Archive, () => this.changeStatus('archive'));
    switch (this.dashboard.status) {
      case 'Draft':
        return [item('lifecycle.publish', BadgeCheck, () => this.changeStatus('publish')), archive];
      case 'Published':
        return [archive];
      case 'Archived':
        return [
          item('lifecycle.restore', ArchiveRestore, () => this.changeStatus('restore')),
          item('lifecycle.delete', Trash2, () => this.delete()),
        ];
    }
  }

  private open(name: DialogName) {
    void this.actions.run(async () => {
      const { loadDialog } = await import('./dialogs/load-dialog');
      this.dialog = await loadDialog(name, this.api);
    });
  }

  private async changeStatus(change: 'publish' | 'archive' | 'restore') {
    if (change !== 'archive' || (await isConfirmed('lifecycle.archiveQuestion')))
      this.change(() => this.api.changeStatus(this.dashboard.id, change));
  }

  private async reset() {
    if (await isConfirmed('lifecycle.resetQuestion')) this.change(() => deleteGrid(this.dashboard));
  }

  private async delete() {
    if (await isConfirmed('lifecycle.deleteQuestion'))
      await this.actions.run(() => this.api.delete(this.dashboard.id).then(() => navigate('./')));
  }

  private change(request: () => Promise<void>) {
    void this.actions.run(() => request().then(() => emit(this, 'dashboard-change')));
  }
}
