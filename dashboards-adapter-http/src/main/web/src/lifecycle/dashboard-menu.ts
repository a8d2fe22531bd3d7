import { html, LitElement, nothing } from 'lit';
import { customElement, property, query, state } from 'lit/decorators.js';
import {
  Archive,
  ArchiveRestore,
  BadgeCheck,
  Ellipsis,
  Printer,
  RotateCcw,
  TextCursorInput,
  Trash2,
  type IconNode,
} from 'lucide';
import type { Dashboard } from '../api/dashboard';
import type { DashboardsApi } from '../api/dashboards-api';
import { deleteGrid } from '../api/grids-api';
import { t } from '../language/messages';
import { ActionRunner } from '../problems/action-runner';
import bannerStyles from '../problems/problem-banner.css?inline';
import { navigate } from '../shell/router';
import { MY_PAGE } from '../shell/routes';
import { isConfirmed } from '../ui/confirmation';
import dialogStyles from '../ui/dialog.css?inline';
import { emit } from '../ui/emit';
import { formDialog } from '../ui/form-dialog';
import { icon } from '../ui/icon';
import { withControls } from '../ui/styles';
import styles from './dashboard-menu.css?inline';
import { nameField, nameIn } from './name-field';

/** The menu of a dashboard's less common actions. Fires `dashboard-change`. */
@customElement('dash-dashboard-menu')
export class DashboardMenu extends LitElement {
  static override styles = withControls(dialogStyles, bannerStyles, styles);

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) dashboard!: Dashboard;

  @state() private renaming = false;
  @query('#menu') private menu!: HTMLElement;

  private readonly actions = new ActionRunner(this);

  override render() {
    const label = t('lifecycle.menu');
    return html`
      <button class="button" popovertarget="menu" aria-label=${label} title=${label} @click=${this.placeMenu}>
        ${icon(Ellipsis)}
      </button>
      <div id="menu" class="card" popover>
        ${this.item(t('lifecycle.print'), Printer, () => print())}
        ${this.dashboard.canManage ? this.managerItems() : nothing}
      </div>
      ${this.renaming ? this.renameDialog() : html`<div class="toast">${this.actions.banner()}</div>`}
    `;
  }

  /** Restores the focus after a change has drawn the page anew. */
  override focus() {
    this.renderRoot.querySelector('button')?.focus();
  }

  private managerItems() {
    const { page, status } = this.dashboard;
    const rename = this.item(t('lifecycle.rename'), TextCursorInput, () => (this.renaming = true));
    if (page)
      return [
        rename,
        page === MY_PAGE ? this.item(t('lifecycle.reset'), RotateCcw, () => this.reset()) : nothing,
      ];
    if (status === 'Archived')
      return [
        rename,
        this.item(t('lifecycle.restore'), ArchiveRestore, () => this.changeStatus('restore')),
        this.item(t('lifecycle.delete'), Trash2, () => this.delete()),
      ];
    return [
      rename,
      status === 'Draft'
        ? this.item(t('lifecycle.publish'), BadgeCheck, () => this.changeStatus('publish'))
        : nothing,
      this.item(t('lifecycle.archive'), Archive, () => this.changeStatus('archive')),
    ];
  }

  private item(label: string, shape: IconNode, choose: () => unknown) {
    const click = () => {
      this.menu.hidePopover();
      choose();
    };
    return html`<button @click=${click}>${icon(shape)}${label}</button>`;
  }

  private placeMenu({ currentTarget }: Event) {
    const { bottom, right } = (currentTarget as Element).getBoundingClientRect();
    this.menu.style.setProperty('--top', `${bottom + scrollY}px`);
    this.menu.style.setProperty('--right', `${right}px`);
  }

  private renameDialog() {
    return formDialog(
      {
        title: t('lifecycle.rename'),
        action: t('save'),
        actions: this.actions,
        // Read anew, because the request must repeat the layout.
        submit: (values) =>
          this.change(async () => this.api.rename(await this.api.byId(this.dashboard.id), nameIn(values))),
        closed: () => (this.renaming = false),
      },
      nameField(this.dashboard.name),
    );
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
