import { html, LitElement } from 'lit';
import { state } from 'lit/decorators.js';
import type { IconNode } from 'lucide';
import { t } from '../language/messages';
import { ActionRunner } from '../problems/action-runner';
import { retryButton } from '../problems/problem-view';
import { modal } from './modal';
import { toolbarButton } from './toolbar-button';

/**
 * A toolbar button and the dialog that it opens, which loads its content anew each time and shows none until then.
 * Styled by `dialog.css` and `problem-banner.css`.
 */
export abstract class ToolbarDialog extends LitElement {
  protected readonly actions = new ActionRunner(this);

  protected abstract readonly shape: IconNode;
  protected abstract readonly topic: 'annotations' | 'sharing';

  /** A new object each time, so that an earlier opening's answer does not count for this one. */
  @state() private opening?: { isLoaded: boolean };

  protected abstract load(): Promise<void>;

  protected abstract content(): unknown;

  /** Whether something has been entered and not sent. */
  protected abstract hasInput(): boolean;

  override render() {
    // A change may fail after the dialog has been closed.
    const toast = html`<div class="toast">${this.actions.banner()}</div>`;
    return html`
      ${toolbarButton(t(`${this.topic}.open`), this.shape, () => this.open())}
      ${this.opening ? this.dialog(this.opening.isLoaded) : toast}
    `;
  }

  private dialog(isLoaded: boolean) {
    return modal(
      {
        title: t(`${this.topic}.title`),
        className: 'wide',
        hasInput: () => isLoaded && this.hasInput(),
        closed: () => this.close(),
      },
      html`${this.actions.banner()} ${isLoaded ? this.content() : this.placeholder()}`,
    );
  }

  private placeholder() {
    return this.actions.busy
      ? html`<div class="loading skeleton" role="status" aria-label=${t('loading')}></div>`
      : html`<footer>${retryButton(() => this.open())}</footer>`;
  }

  private open() {
    const opening = (this.opening = { isLoaded: false as boolean });
    void this.actions.run(async () => {
      await this.load();
      opening.isLoaded = true;
    });
  }

  private close() {
    this.opening = undefined;
    this.actions.dismiss();
  }
}
