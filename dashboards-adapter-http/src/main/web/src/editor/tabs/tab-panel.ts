import { html } from 'lit';
import { LayoutDashboard } from 'lucide';
import type { Palette } from '../../api/palette';
import { t } from '../../language/messages';
import '../../ui/page-notice';
import { titledTabs, type DraftWidget } from '../draft/draft';
import type { EditSession } from '../edit-session';
import '../grid/editor-grid';
import type { WidgetMove } from '../grid/editor-grid';
import type { Previews } from '../preview/previews';
import type { WidgetBeingEdited, WidgetDialogs } from '../widget-dialogs';

interface TabPanel {
  editing: EditSession;
  palette: Palette;
  previews: Previews;
  dialogs: WidgetDialogs;
  change: (widgets: DraftWidget[]) => void;
  move: (move: WidgetMove) => void;
}

/** The grid of the tab that is shown, or an invitation to fill it. */
export function tabPanel({ editing, palette, previews, dialogs, change, move }: TabPanel) {
  const { layoutEngine, base, draft, tab, widgets } = editing;
  const otherTabs = titledTabs(draft, base).filter(({ name }) => name !== tab);
  if (widgets.length === 0)
    return html`
      <dash-page-notice
        .shape=${LayoutDashboard}
        .heading=${t(otherTabs.length > 0 ? 'editor.tabs.empty' : 'dashboard.empty')}
        .hint=${t(otherTabs.length > 0 ? 'editor.tabs.emptyHint' : 'editor.emptyHint')}
      >
        <button class="button primary" @click=${() => dialogs.show('picker')}>${t('editor.addFirst')}</button>
      </dash-page-notice>
    `;
  return html`
    <p class="hint muted">
      <span class="wide">${t('editor.hint')}</span><span class="narrow">${t('editor.narrowHint')}</span>
    </p>
    <dash-editor-grid
      .widgets=${widgets}
      .otherTabs=${otherTabs}
      .kinds=${palette.kinds}
      .layoutEngine=${layoutEngine}
      .rowHeight=${base.layoutRowHeight}
      .previews=${previews}
      @widgets-change=${({ detail }: CustomEvent<DraftWidget[]>) => change(detail)}
      @move=${({ detail }: CustomEvent<WidgetMove>) => move(detail)}
      @configure=${({ detail }: CustomEvent<WidgetBeingEdited>) => dialogs.show(detail)}
    ></dash-editor-grid>
  `;
}
