import { DashboardsApi } from './api/dashboards-api';
import { catalogsFor, hostMessages } from './language/language-choice';
import { interfaceLanguage, useCatalogs } from './language/messages';
import { PublicPage } from './public/public-page';
import { AppShell } from './shell/app-shell';
import { publicTokenOf } from './shell/routes';
import { applySavedTheme, printInLightTheme } from './theme/theme-choice';
import { labelColors } from './widgets/chart/label-colors';

async function start() {
  const apiPath = document.querySelector<HTMLMetaElement>('meta[name="dashboards-api"]')?.content ?? '';
  const token = publicTokenOf(location.pathname, new URL(document.baseURI).pathname);

  applySavedTheme();
  printInLightTheme();
  labelColors.keepIn(() => sessionStorage);
  useCatalogs(await catalogsFor(navigator.languages, await hostMessages()));
  document.documentElement.lang = interfaceLanguage();
  document.body.append(
    token
      ? Object.assign(new PublicPage(), { token })
      : Object.assign(new AppShell(), { api: new DashboardsApi(apiPath) }),
  );
}

void start();
