import { html, LitElement } from 'lit';
import { query } from 'lit/decorators.js';
import { X, type IconNode } from 'lucide';
import { t } from '../language/messages';
import { ActionRunner } from '../problems/action-runner';
import { iconButton } from './icon-button';
import { toolbarButton } from './toolbar-button';

/** A toolbar button and the dialog that it opens, which loads its content anew each time. Styled by `dialog.css`. */
export abstract class ToolbarDialog extends LitElement {
  protected readonly actions = new ActionRunner(this);

  protected abstract readonly shape: IconNode;
  protected abstract readonly topic: 'annotations' | 'sharing';

  @query('dialog') private dialog!: HTMLDialogElement;

  protected abstract load(): Promise<void>;

  protected abstract content(): unknown;

  override render() {
    return html`
      ${toolbarButton(t(`${this.topic}.open`), this.shape, () => this.open())}
      <dialog class="wide" aria-labelledby="title" closedby="any">
        <header>
          <h2 id="title">${t(`${this.topic}.title`)}</h2>
          ${iconButton(t('close'), X, () => this.dialog.close())}
        </header>
        ${this.actions.banner()} ${this.content()}
      </dialog>
    `;
  }

  private open() {
    this.dialog.showModal();
    void this.actions.run(() => this.load());
  }
}
