import { LitElement } from 'lit';
import { property } from 'lit/decorators.js';
import type { Dashboard } from '../../api/dashboard';
import type { DashboardsApi } from '../../api/dashboards-api';
import { ActionRunner } from '../../problems/action-runner';
import bannerStyles from '../../problems/problem-banner.css?inline';
import dialogStyles from '../../ui/dialog.css?inline';
import { emit } from '../../ui/emit';
import { withControls } from '../../ui/styles';

/** A dialog of the dashboard's menu. Fires `closed`, or `changed` once it has changed the dashboard. */
export abstract class DashboardDialog extends LitElement {
  static override styles = withControls(dialogStyles, bannerStyles);

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) dashboard!: Dashboard;

  protected readonly actions = new ActionRunner(this);
  protected readonly closed = () => emit(this, 'closed');

  protected change(request: () => Promise<void>): void {
    void this.actions.run(() => request().then(() => emit(this, 'changed')));
  }
}
