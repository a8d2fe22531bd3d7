import { customElement } from 'lit/decorators.js';
import type { Dashboard } from '../api/dashboard';
import { openGrid } from '../api/grids-api';
import { MY_PAGE } from '../shell/routes';
import { DashboardPage } from './dashboard-page';

@customElement('dash-my-page')
export class MyPage extends DashboardPage {
  protected override read(): Promise<Dashboard> {
    return openGrid(MY_PAGE);
  }
}
