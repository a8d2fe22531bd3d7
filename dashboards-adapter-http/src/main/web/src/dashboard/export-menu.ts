import { html } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import { Download, FileSpreadsheet, Printer } from 'lucide';
import { saveAttachment, type Attachment } from '../api/attachment';
import { LocalizedElement } from '../language/localized-element';
import { t } from '../language/messages';
import { ActionRunner } from '../problems/action-runner';
import bannerStyles from '../problems/problem-banner.css?inline';
import { menuButton } from '../ui/menu-button';
import { withControls } from '../ui/styles';
import { WindowEvents } from '../ui/window-events';

/** The toolbar's ways of taking a whole dashboard away. */
@customElement('dash-export-menu')
export class ExportMenu extends LocalizedElement {
  static override styles = withControls(bannerStyles);

  /** Missing behind a public link. */
  @property({ attribute: false }) workbook?: () => Promise<Attachment | undefined>;
  /** Missing within someone else's page, all of which would be printed. */
  @property({ attribute: false }) print?: () => Promise<void>;

  private readonly actions = new ActionRunner(this);

  constructor() {
    super();
    // The browser would print at once, without what is still to be loaded.
    new WindowEvents(this, {
      keydown: (event) => {
        if (
          !this.print ||
          event.key !== 'p' ||
          !(event.ctrlKey || event.metaKey) ||
          event.shiftKey ||
          event.altKey
        )
          return;
        event.preventDefault();
        if (!this.actions.busy) void this.actions.run(this.print);
      },
    });
  }

  override render() {
    const { workbook, print, actions } = this;
    const save = async () => {
      const file = await workbook?.();
      if (file) saveAttachment(file);
    };
    const items = [
      ...(workbook
        ? [{ label: t('widget.downloadExcel'), shape: FileSpreadsheet, choose: () => actions.run(save) }]
        : []),
      ...(print ? [{ label: t('lifecycle.print'), shape: Printer, choose: () => actions.run(print) }] : []),
    ];
    return html`${menuButton(t('dashboard.export'), Download, items, 'button square', actions.busy)}
      <div class="toast">${actions.banner()}</div>`;
  }
}
