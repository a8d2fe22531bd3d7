import { html, nothing } from 'lit';
import { t } from '../language/messages';
import type { ActionRunner } from '../problems/action-runner';
import { closeModal, modal } from './modal';

interface FormDialog {
  title: string;
  action: string;
  look?: string;
  /** Shows the progress and the failure of what the form starts. */
  actions?: ActionRunner;
  /** Must call `close` once it has succeeded. */
  submit: (values: FormData, close: () => void) => void;
  closed: () => void;
}

/** A {@link modal} around a form with a Cancel and a submit button. */
export function formDialog({ title, action, look, actions, submit, closed }: FormDialog, fields: unknown) {
  const submitted = (event: SubmitEvent) => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    if (!actions?.busy) submit(new FormData(form), () => form.closest('dialog')?.close());
  };
  return modal(
    { title, look, closed, holdsWork: true },
    html`
      ${actions?.banner() ?? nothing}
      <form @submit=${submitted}>
        ${fields}
        <footer>
          <button type="button" class="button" @click=${closeModal}>${t('cancel')}</button>
          <button class="button primary" aria-disabled=${actions?.busy ?? false}>${action}</button>
        </footer>
      </form>
    `,
  );
}
