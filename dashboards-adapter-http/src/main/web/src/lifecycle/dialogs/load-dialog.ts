import { html } from 'lit';
import type { Dashboard } from '../../api/dashboard';
import type { DashboardsApi } from '../../api/dashboards-api';
import { listFolders } from '../../api/folders-api';
import './duplicate-dialog';
import './move-dialog';
import './rename-dialog';
import './tags-dialog';

export type DialogName = 'rename' | 'duplicate' | 'move' | 'tags';

/** Draws a dialog for the dashboard as it is now. */
export type OpenDialog = (dashboard: Dashboard) => unknown;

/** Reads what a dialog lists, so that it never shows an old list. */
export async function loadDialog(name: DialogName, api: DashboardsApi): Promise<OpenDialog> {
  switch (name) {
    case 'rename':
      return (dashboard) =>
        html`<dash-rename-dialog .api=${api} .dashboard=${dashboard}></dash-rename-dialog>`;
    case 'duplicate':
      return (dashboard) =>
        html`<dash-duplicate-dialog .api=${api} .dashboard=${dashboard}></dash-duplicate-dialog>`;
    case 'move': {
      const folders = await listFolders();
      return (dashboard) =>
        html`<dash-move-dialog .api=${api} .dashboard=${dashboard} .folders=${folders}></dash-move-dialog>`;
    }
    case 'tags': {
      const known = await api.tags();
      return (dashboard) =>
        html`<dash-tags-dialog .api=${api} .dashboard=${dashboard} .known=${known}></dash-tags-dialog>`;
    }
  }
}
