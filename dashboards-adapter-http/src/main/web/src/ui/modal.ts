import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { X } from 'lucide';
import { t } from '../language/messages';
import { isConfirmed } from './confirmation';
import { iconButton } from './icon-button';

interface Modal {
  title: string;
  /** A class for the dialog. */
  className?: string;
  /** Set if a click beside it must not close it. */
  ignoresBackdrop?: boolean;
  /** Whether closing it now would lose what the user entered, in which case they are asked first. */
  hasInput?: (dialog: HTMLDialogElement) => boolean;
  /** Set while what it has sent is unanswered. It cannot be closed then, or the outcome would be lost. */
  isBusy?: boolean;
  /** Must stop rendering it. */
  closed: () => void;
}

/** Finds the options of the latest render from within the dialog's content. */
type ModalElement = HTMLDialogElement & { modalOptions: Modal };

const openDialogs = new Set<ModalElement>();

/** A dialog that is open for as long as it is rendered. Styled by `dialog.css`. */
export function modal(options: Modal, content: unknown) {
  const { title, className = '', ignoresBackdrop, isBusy } = options;
  return html`
    <dialog
      class=${className}
      aria-label=${title}
      closedby=${ignoresBackdrop ? 'closerequest' : 'any'}
      .modalOptions=${options}
      @keydown=${onKeydown}
      @cancel=${onCancel}
      @close=${onClose}
      ${ref(open)}
    >
      <header>
        <h2 class="one-line">${title}</h2>
        <span @click=${cancelModal}>${iconButton(t('close'), X, () => undefined, { disabled: isBusy })}</span>
      </header>
      ${content}
    </dialog>
  `;
}

/**
 * Closes the dialog around an element without asking, and gives the focus back. Its owner is told at once: the browser's
 * `close` event comes later, and would undo a click that was made in between.
 */
export function closeModal(within: Element): void {
  const dialog = within.closest<ModalElement>('dialog');
  if (!dialog || !openDialogs.delete(dialog)) return;
  dialog.close();
  dialog.modalOptions.closed();
}

/** Closes the dialog in which the event happened, after asking if that loses input. */
export function cancelModal({ target }: Event): void {
  const dialog = (target as Element).closest<ModalElement>('dialog');
  if (dialog) void requestClose(dialog);
}

/** If an open dialog holds input, a function that asks whether to discard it and tells whether it was. */
export function discardConfirmation(): (() => Promise<boolean>) | undefined {
  const dialog = [...openDialogs].findLast(
    (each) => each.isConnected && !each.modalOptions.isBusy && hasInput(each),
  );
  return dialog && (() => requestClose(dialog));
}

const hasInput = (dialog: ModalElement) => dialog.modalOptions.hasInput?.(dialog) ?? false;

async function requestClose(dialog: ModalElement): Promise<boolean> {
  if (dialog.modalOptions.isBusy) return false;
  if (hasInput(dialog) && !(await isConfirmed('discardQuestion', {}, dialog))) return false;
  closeModal(dialog);
  return true;
}

/** Browsers let a page refuse only the first of several `cancel` events, so Esc is taken before it becomes one. */
function onKeydown(event: KeyboardEvent) {
  const dialog = event.currentTarget as ModalElement;
  if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
  if (!dialog.modalOptions.hasInput) return;
  event.preventDefault();
  void requestClose(dialog);
}

function onCancel(event: Event) {
  const dialog = event.currentTarget as ModalElement;
  event.preventDefault();
  if (event.cancelable || !hasInput(dialog)) void requestClose(dialog);
}

/** The browser has closed it without a chance to refuse. */
function onClose({ currentTarget }: Event) {
  const dialog = currentTarget as ModalElement;
  if (!openDialogs.has(dialog) || dialog.open || !dialog.isConnected) return;
  if (dialog.modalOptions.isBusy || hasInput(dialog)) dialog.showModal();
  void requestClose(dialog);
}

function open(element?: Element) {
  // It enters or leaves the document only once the render is over.
  queueMicrotask(() => {
    for (const each of openDialogs) if (!each.isConnected) openDialogs.delete(each);
    if (!element?.isConnected) return;
    const dialog = element as ModalElement;
    openDialogs.add(dialog);
    if (!dialog.open) dialog.showModal();
  });
}
