import { Task } from '@lit/task';
import { html, nothing } from 'lit';
import { customElement, state } from 'lit/decorators.js';
import { formatNumber } from '../../format/numbers';
import { t } from '../../language/messages';
import dialogStyles from '../../ui/dialog.css?inline';
import { modal } from '../../ui/modal';
import { withControls } from '../../ui/styles';
import { WidgetElement } from '../../widgets/widget-element';
import { failureNotice } from '../../widgets/widget-notice';
import { appAddress } from '../app-address';
import { appFrame } from '../app-frame';
import frameStyles from '../app-frame.css?inline';
import { appHeading } from '../app-heading';
import headingStyles from '../app-heading.css?inline';
import { AppFailure, fetchAppJson } from '../app-request';
import type { ListSnapshot } from '../app-snapshot';
import { entryView } from './entry-view';
import { listContent, type ListContent, type ListEntry } from './list-content';
import styles from './list-widget.css?inline';

/** Fires `navigate` through to the window, with the entry's `url`, for a host page to cancel and take over. */
@customElement('dash-app-list')
export class ListWidget extends WidgetElement<ListSnapshot> {
  static override styles = withControls(dialogStyles, headingStyles, frameStyles, styles);

  @state() private inPanel?: ListEntry;

  private readonly content = new Task(this, {
    args: () => [this.snapshot],
    task: async ([{ query, app }], { signal }) => {
      const resolve = (address: unknown) => appAddress(address, app);
      return listContent(
        await fetchAppJson(resolve(query.content.url), this.context.settings, signal),
        resolve,
      );
    },
  });

  private readonly icons = new Task(this, {
    args: () => [this.content.value?.entries.some((entry) => entry.leadingIcon ?? entry.trailingIcon)],
    task: async ([needed]) => (needed ? (await import('./material-icons')).MATERIAL_ICONS : undefined),
  });

  override render() {
    const previous = this.content.value;
    return html`
      ${appHeading(this.snapshot, this.label)}
      ${this.content.render({
        pending: () =>
          previous
            ? this.list(previous)
            : html`<div class="content skeleton" role="status" aria-label=${t('loading')}></div>`,
        complete: (content) => this.list(content),
        error: (error) =>
          html`<div class="content">
            ${failureNotice(t(`apps.failures.${error instanceof AppFailure ? error.reason : 'malformed'}`))}
          </div>`,
      })}
      ${this.footer()} ${this.inPanel ? this.panel(this.inPanel) : nothing}
    `;
  }

  private list({ entries, omitted }: ListContent) {
    if (entries.length === 0) return html`<p class="content empty muted">${t('apps.noEntries')}</p>`;
    return html`
      <ul class="content" tabindex="0" aria-label=${this.label}>
        ${entries.map((entry) => html`<li>${this.entry(entry)}</li>`)}
        ${omitted > 0 ? html`<li class="entry muted">${t('more', { count: formatNumber(omitted, this.context.settings.locale) })}</li>` : nothing}
      </ul>
    `;
  }

  private entry(entry: ListEntry) {
    const view = entryView(entry, this.icons.value);
    if (!entry.url) return html`<div class="entry">${view}</div>`;
    return html`<a
      class="entry"
      href=${entry.url}
      target="_top"
      rel="noreferrer"
      @click=${(event: MouseEvent) => this.openEntry(entry, event)}
      >${view}</a
    >`;
  }

  private openEntry(entry: ListEntry, click: MouseEvent) {
    if (click.ctrlKey || click.metaKey || click.shiftKey) return;
    const { navigation } = this.snapshot.query.content;
    if (navigation === 'innerSupply') {
      click.preventDefault();
      this.inPanel = entry;
    } else if (navigation === 'dapiNavigate') {
      const offer = { detail: { url: entry.url }, bubbles: true, composed: true, cancelable: true };
      if (!this.dispatchEvent(new CustomEvent('navigate', offer))) click.preventDefault();
    }
  }

  private footer() {
    const { footer, app } = this.snapshot;
    const url = appAddress(footer?.url, app);
    if (!url) return footer?.label ? html`<p class="footer muted">${footer.label}</p>` : nothing;
    return html`<a class="footer" href=${url} target="_top" rel="noreferrer"
      >${footer?.label ?? t('apps.showAll')}</a
    >`;
  }

  private panel({ title, url }: ListEntry) {
    return modal(
      { title: title.text, className: 'panel', closed: () => (this.inPanel = undefined) },
      appFrame(url, this.snapshot.app, title.text),
    );
  }
}
