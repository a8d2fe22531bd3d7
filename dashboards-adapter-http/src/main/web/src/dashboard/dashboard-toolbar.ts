import { html, nothing } from 'lit';
import { RefreshCw } from 'lucide';
import type { FilterableField } from '../api/dashboard';
import type { LockedFilters } from '../api/viewer';
import { withoutFilter, type Filters } from '../filters/filter';
import '../filters/filter-chips';
import '../filters/filter-dialog';
import { withFilters } from '../filters/merge-filters';
import type { RegionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import { comparisonButton } from '../period/comparison-button';
import type { Period } from '../period/period';
import '../period/period-picker';
import { toolbarButton } from '../ui/toolbar-button';
import type { Steering } from '../widgets/control/steering';
import { dashboardCaption } from './dashboard-caption';
import type { DashboardRender } from './dashboard-render';
import './export-menu';
import type { ExportMenu } from './export-menu';
import type { Selection } from './selection';

interface Toolbar {
  selection: Selection;
  shown?: DashboardRender;
  settings: RegionalSettings;
  steering: Steering;
  fields: FilterableField[];
  locked: LockedFilters;
  periodFixed: boolean;
  loading: boolean;
  suggest?: (field: string, text: string, signal: AbortSignal) => Promise<string[]>;
  select(change: Partial<Selection>): void;
  refresh(): void;
  workbook: ExportMenu['workbook'];
  print: ExportMenu['print'];
}

/** A dashboard's heading, its period and its filters, with slots for its owner's. Styled by `live-dashboard.css`. */
export function dashboardToolbar(toolbar: Toolbar) {
  const { selection, shown, settings, steering, fields } = toolbar;
  const { filters } = steering;
  return html`
    <header>
      <div class="heading">
        <slot name="heading"></slot>
        <p class="muted">${dashboardCaption(selection.period, shown, settings)}</p>
      </div>
      <div class="controls">
        ${toolbar.periodFixed ? nothing : periodControls(toolbar)}
        <dash-filter-dialog
          .fields=${fields}
          .filters=${filters}
          .settings=${settings}
          .suggest=${toolbar.suggest}
          @filter-add=${({ detail }: CustomEvent<Filters>) => steering.setFilters(withFilters(filters, detail))}
        ></dash-filter-dialog>
        ${toolbarButton(t('dashboard.refresh'), RefreshCw, toolbar.refresh, toolbar.loading)}
        <dash-export-menu .workbook=${toolbar.workbook} .print=${toolbar.print}></dash-export-menu>
        <slot name="actions"></slot>
      </div>
    </header>
    <dash-filter-chips
      .filters=${steering.otherFilters}
      .locked=${toolbar.locked}
      .fields=${[...fields, ...steering.fields]}
      .settings=${settings}
      @filter-remove=${({ detail }: CustomEvent<string>) => steering.setFilters(withoutFilter(filters, detail))}
    ></dash-filter-chips>
  `;
}

function periodControls({ selection: { period, compare }, settings, select }: Toolbar) {
  return html`
    <dash-period-picker
      .period=${period}
      .settings=${settings}
      @period-change=${({ detail }: CustomEvent<Period>) => select({ period: detail })}
    ></dash-period-picker>
    ${period === 'all' ? nothing : comparisonButton(compare, (chosen) => select({ compare: chosen }))}
  `;
}
