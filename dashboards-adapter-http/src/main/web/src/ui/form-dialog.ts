import { html, nothing } from 'lit';
import { t } from '../language/messages';
import type { ActionRunner } from '../problems/action-runner';
import { cancelModal, closeModal, modal } from './modal';

interface FormDialog {
  title: string;
  action: string;
  className?: string;
  /** Shows the progress and the failure of what the form starts. */
  actions?: ActionRunner;
  /** Must call `close` once it has succeeded. */
  submit: (values: FormData, close: () => void) => void;
  /** For a form whose controls do not hold their first values as defaults. */
  hasInput?: (dialog: HTMLDialogElement) => boolean;
  closed: () => void;
}

/** A {@link modal} around a form with a Cancel and a submit button. */
export function formDialog(
  { title, action, className, actions, submit, hasInput = hasChangedControl, closed }: FormDialog,
  fields: unknown,
) {
  const submitted = (event: SubmitEvent) => {
    event.preventDefault();
    const form = event.target as HTMLFormElement;
    if (!actions?.busy) submit(new FormData(form), () => closeModal(form));
  };
  return modal(
    { title, className, closed, hasInput, isBusy: actions?.busy, ignoresBackdrop: true },
    html`
      ${actions?.banner() ?? nothing}
      <form @submit=${submitted}>
        ${fields}
        <footer>
          <button type="button" class="button" aria-disabled=${actions?.busy ?? false} @click=${cancelModal}>
            ${t('cancel')}
          </button>
          <button class="button primary" aria-disabled=${actions?.busy ?? false}>${action}</button>
        </footer>
      </form>
    `,
  );
}

export function hasChangedControl(dialog: HTMLDialogElement): boolean {
  const defaultOf = ({ options }: HTMLSelectElement) =>
    [...options].find(({ defaultSelected }) => defaultSelected) ?? options[0];
  return (
    [...dialog.querySelectorAll('input')].some(({ value, defaultValue }) => value !== defaultValue) ||
    [...dialog.querySelectorAll('select')].some((select) => select.value !== defaultOf(select)?.value)
  );
}
