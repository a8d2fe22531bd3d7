import { html } from 'lit';
import { ref } from 'lit/directives/ref.js';
import { X } from 'lucide';
import { t } from '../language/messages';
import { iconButton } from './icon-button';

interface Modal {
  title: string;
  /** A class for the dialog. */
  look?: string;
  /** Set if a stray click beside it would lose work. */
  holdsWork?: boolean;
  /** Must stop rendering it. */
  closed: () => void;
}

/** A dialog that is open for as long as it is rendered. Styled by `dialog.css`. */
export function modal({ title, look = '', holdsWork, closed }: Modal, content: unknown) {
  return html`
    <dialog
      class=${look}
      aria-label=${title}
      closedby=${holdsWork ? 'closerequest' : 'any'}
      @close=${closed}
      ${ref(open)}
    >
      <header>
        <h2 class="one-line">${title}</h2>
        <span @click=${closeModal}>${iconButton(t('close'), X, () => undefined)}</span>
      </header>
      ${content}
    </dialog>
  `;
}

/** Closes the dialog in which the event happened. Unlike removing it, this gives the focus back. */
export function closeModal({ target }: Event): void {
  (target as Element).closest('dialog')?.close();
}

function open(dialog?: Element) {
  // It is in the document only once the render is over.
  if (dialog instanceof HTMLDialogElement) queueMicrotask(() => dialog.isConnected && dialog.showModal());
}
