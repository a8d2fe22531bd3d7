import { DashboardsApi } from './api/dashboards-api';
import { AppShell } from './shell/app-shell';
import { applySavedTheme } from './theme/theme-choice';

const apiPath = document.querySelector<HTMLMetaElement>('meta[name="dashboards-api"]')?.content ?? '';

applySavedTheme();
document.body.append(Object.assign(new AppShell(), { api: new DashboardsApi(apiPath) }));
