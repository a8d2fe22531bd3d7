import { html } from 'lit';
import { customElement, property, query } from 'lit/decorators.js';
import { LocalizedElement } from '../language/localized-element';
import { t, type MessageKey } from '../language/messages';
import type { Values } from '../language/translation';
import styles from './dialog.css?inline';
import { withControls } from './styles';

type QuestionOf<Key> = Key extends `${infer Stem}.consequence` ? Stem : never;

/** What the keys of a question's title, consequence and action start with. */
type Question = QuestionOf<MessageKey>;

/**
 * Asks in a modal dialog. Cancel has the focus, so that a second press of Enter does no harm.
 *
 * @param parent whose theme and language it takes
 */
export function isConfirmed(
  question: Question,
  values?: Values,
  parent: Element = document.body,
): Promise<boolean> {
  return new Promise((answer) =>
    parent.append(Object.assign(new Confirmation(), { question, values, answer })),
  );
}

@customElement('dash-confirmation')
class Confirmation extends LocalizedElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) question!: Question;
  @property({ attribute: false }) values?: Values;
  @property({ attribute: false }) answer!: (confirmed: boolean) => void;

  @query('dialog') private dialog!: HTMLDialogElement;

  override render() {
    const [title, consequence, action] = (['title', 'consequence', 'action'] as const).map((part) =>
      t(`${this.question}.${part}`, this.values),
    );
    return html`
      <dialog
        role="alertdialog"
        aria-labelledby="title"
        aria-describedby="consequence"
        @keydown=${this.press}
        @close=${() => this.finish(false)}
      >
        <form @submit=${this.submit}>
          <h2 id="title">${title}</h2>
          <p id="consequence" class="muted">${consequence}</p>
          <footer>
            <button class="button">${t('cancel')}</button>
            <button class="button primary" value="confirmed">${action}</button>
          </footer>
        </form>
      </dialog>
    `;
  }

  override firstUpdated() {
    this.dialog.showModal();
  }

  private submit(event: SubmitEvent) {
    event.preventDefault();
    this.finish((event.submitter as HTMLButtonElement | null)?.value === 'confirmed');
  }

  /** Left to the browser, Esc could close the dialog below too. */
  private press(event: KeyboardEvent) {
    if (event.key !== 'Escape') return;
    event.preventDefault();
    this.finish(false);
  }

  private finish(confirmed: boolean) {
    this.dialog.close();
    this.remove();
    this.answer(confirmed);
  }
}
