import { serverUrl } from '../api/server-url';
import { DashboardView } from './dashboard-view';

/** Called by `loader.js` each time that a page loads it, with the dashboards API's path below the server's base. */
export function define(routePrefix: string): void {
  if (customElements.get('dashboard-view')) return;
  customElements.define(
    'dashboard-view',
    class extends DashboardView {
      protected readonly apiUrl = serverUrl('.').replace(/\/$/, routePrefix);
    },
  );
}
