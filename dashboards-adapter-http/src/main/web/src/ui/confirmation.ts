import { html, LitElement } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { messages } from '../language/messages';
import styles from './dialog.css?inline';
import { withControls } from './styles';

export interface Question {
  title: string;
  consequence: string;
  action: string;
}

/** Asks in a modal dialog. Cancel has the focus, so that a second press of Enter does no harm. */
export function isConfirmed(question: Question): Promise<boolean> {
  return new Promise((answer) =>
    document.body.append(Object.assign(new Confirmation(), { question, answer })),
  );
}

@customElement('dash-confirmation')
class Confirmation extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) question!: Question;
  @property({ attribute: false }) answer!: (confirmed: boolean) => void;

  @query('dialog') private dialog!: HTMLDialogElement;

  override render() {
    const { title, consequence, action } = this.question;
    return html`
      <dialog role="alertdialog" aria-labelledby="title" aria-describedby="consequence" @close=${this.finish}>
        <form method="dialog">
          <h2 id="title">${title}</h2>
          <p id="consequence" class="muted">${consequence}</p>
          <footer>
            <button class="button">${messages.cancel}</button>
            <button class="button primary" value="confirmed">${action}</button>
          </footer>
        </form>
      </dialog>
    `;
  }

  override firstUpdated() {
    this.dialog.showModal();
  }

  private finish() {
    this.answer(this.dialog.returnValue === 'confirmed');
    this.remove();
  }
}
