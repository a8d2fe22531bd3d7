import { css, html, nothing } from 'lit';
import { customElement, query, state } from 'lit/decorators.js';
import { Settings } from 'lucide';
import { t } from '../../language/messages';
import { ActionRunner } from '../../problems/action-runner';
import bannerStyles from '../../problems/problem-banner.css?inline';
import dialogStyles from '../../ui/dialog.css?inline';
import { iconButton } from '../../ui/icon-button';
import { cancelModal, closeModal, modal } from '../../ui/modal';
import { withControls } from '../../ui/styles';
import { WindowEvents } from '../../ui/window-events';
import { WidgetElement } from '../../widgets/widget-element';
import { appAddress } from '../app-address';
import { appFrame } from '../app-frame';
import frameStyles from '../app-frame.css?inline';
import { appHeading } from '../app-heading';
import headingStyles from '../app-heading.css?inline';
import type { IframeSnapshot } from '../app-snapshot';
import { answerOwnFrames, collectSettings } from './frame-bridge';
import { FrameThemes } from './frame-themes';

@customElement('dash-app-iframe')
export class IframeWidget extends WidgetElement<IframeSnapshot> {
  static override styles = [
    withControls(dialogStyles, bannerStyles, headingStyles, frameStyles),
    css`
      dialog {
        height: 480px;
      }
    `,
  ];

  @state() private configuring = false;
  @query('dialog') private dialog?: HTMLDialogElement;

  private readonly actions = new ActionRunner(this);
  /** The settings page cannot be looked into, so it counts as filled in once it has taken the focus. */
  private frameHadFocus = false;

  constructor() {
    super();
    new WindowEvents(this, { blur: () => (this.frameHadFocus = true) });
    new FrameThemes(this);
    answerOwnFrames(this, () => ({ ...this.context.settings, settings: this.snapshot.settings }));
  }

  override render() {
    const { source, app, settings, content_settings } = this.snapshot;
    const settingsUrl = this.saveSettings && appAddress(content_settings?.url, app);
    const title = t('apps.settingsOf', { title: this.label });
    return html`
      ${appHeading(this.snapshot, this.label, settingsUrl ? iconButton(title, Settings, () => this.configure()) : nothing)}
      ${appFrame(appAddress(source.url, app), app, this.label, settings)}
      ${this.configuring && settingsUrl ? this.settingsDialog(settingsUrl, title) : nothing}
    `;
  }

  private configure() {
    this.frameHadFocus = false;
    this.actions.dismiss();
    this.configuring = true;
  }

  private settingsDialog(url: string, title: string) {
    return modal(
      {
        title,
        className: 'wide',
        ignoresBackdrop: true,
        isBusy: this.actions.busy,
        hasInput: () => this.frameHadFocus,
        closed: () => (this.configuring = false),
      },
      html`
        ${this.actions.banner()} ${appFrame(url, this.snapshot.app, title)}
        <footer>
          <button class="button" aria-disabled=${this.actions.busy} @click=${cancelModal}>
            ${t('cancel')}
          </button>
          <button class="button primary" aria-disabled=${this.actions.busy} @click=${this.save}>
            ${t('save')}
          </button>
        </footer>
      `,
    );
  }

  private save() {
    const { dialog } = this;
    const page = dialog?.querySelector('iframe')?.contentWindow;
    if (!dialog || !page || this.actions.busy) return;
    void this.actions.run(async () => {
      await this.saveSettings?.(await collectSettings(page));
      closeModal(dialog);
    });
  }
}
