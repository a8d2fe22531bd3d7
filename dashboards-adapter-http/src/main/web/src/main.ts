import { DashboardsApi } from './api/dashboards-api';
import { PublicPage } from './public/public-page';
import { AppShell } from './shell/app-shell';
import { publicTokenOf } from './shell/routes';
import { applySavedTheme } from './theme/theme-choice';

const apiPath = document.querySelector<HTMLMetaElement>('meta[name="dashboards-api"]')?.content ?? '';
const token = publicTokenOf(location.pathname, new URL(document.baseURI).pathname);

applySavedTheme();
document.body.append(
  token
    ? Object.assign(new PublicPage(), { token })
    : Object.assign(new AppShell(), { api: new DashboardsApi(apiPath) }),
);
