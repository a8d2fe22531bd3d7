import { css, html, LitElement, nothing } from 'lit';
import { customElement, property, state } from 'lit/decorators.js';
import { ApiError } from '../../api/api-error';
import type { DashboardsApi } from '../../api/dashboards-api';
import '../../history/change-list';
import { interfaceLanguage, t } from '../../language/messages';
import { ActionRunner } from '../../problems/action-runner';
import bannerStyles from '../../problems/problem-banner.css?inline';
import dialogStyles from '../../ui/dialog.css?inline';
import { emit } from '../../ui/emit';
import { formDialog } from '../../ui/form-dialog';
import { withControls } from '../../ui/styles';
import { contentOf } from '../draft/draft';
import type { EditSession } from '../edit-session';
import { conflictSince, type Conflict } from './conflict';

export interface SaveOutcome {
  result?: 'saved' | 'rebased';
  /** What was typed, to be offered again. */
  message: string;
}

/** Asks for a message and saves; if someone else saved first, offers to build on that. Fires `closed` with a {@link SaveOutcome}. */
@customElement('dash-save-dialog')
export class SaveDialog extends LitElement {
  static override styles = [
    withControls(dialogStyles, bannerStyles),
    css`
      form > p,
      form > ul {
        margin: 4px 0;
        overflow-wrap: anywhere;
      }
      [role='alert']:focus-visible {
        outline: none;
      }
    `,
  ];

  @property({ attribute: false }) api!: DashboardsApi;
  @property({ attribute: false }) editing!: EditSession;
  @property({ attribute: false }) message = '';

  @state() private conflict?: Conflict;
  @state() private failed = false;

  private readonly actions = new ActionRunner(this);
  private result: SaveOutcome['result'];

  override render() {
    const { conflict, actions } = this;
    const closed = () => emit(this, 'closed', { result: this.result, message: this.message });
    if (!conflict) {
      const submit = (values: FormData, close: () => void) =>
        actions.run(() => this.save(String(values.get('message')), close));
      return formDialog(
        { title: t('editor.saving.title'), action: t('save'), className: 'wide', actions, submit, closed },
        this.messageField(),
      );
    }
    const submit = (_: FormData, close: () => void) => {
      this.editing.rebaseOn(conflict.theirs);
      this.result = 'rebased';
      close();
    };
    return formDialog(
      {
        title: t('editor.conflict.title'),
        action: t('editor.conflict.merge'),
        className: 'wide',
        submit,
        closed,
      },
      theirChanges(conflict),
    );
  }

  private messageField() {
    return html`
      ${this.failed ? html`<p>${t('editor.saving.kept')}</p>` : nothing}
      <label for="message">${t('editor.saving.message')}</label>
      <input id="message" name="message" maxlength="500" autocomplete="off" autofocus value=${this.message} />
    `;
  }

  private async save(message: string, close: () => void) {
    const { base, draft } = this.editing;
    this.message = message;
    try {
      await this.api.editing(base.id).save(contentOf(draft, base), message, base.version);
      this.result = 'saved';
      close();
    } catch (error) {
      this.failed = true;
      if (!(error instanceof ApiError && error.status === 412)) throw error;
      this.conflict = await conflictSince(this.api, base);
      await this.updateComplete;
      this.renderRoot.querySelector<HTMLElement>('[role=alert]')?.focus();
    }
  }
}

function theirChanges({ versions, changes }: Conflict) {
  const authors = new Intl.ListFormat(interfaceLanguage()).format(
    new Set(versions.map(({ createdBy }) => createdBy)),
  );
  return html`
    <p role="alert" tabindex="-1">
      ${t('editor.conflict.who', { authors: authors || t('editor.conflict.someone') })}
    </p>
    <ul class="muted">
      ${versions.map(({ version, message }) => html`<li>${t('history.version', { version })}${message ? `: ${message}` : ''}</li>`)}
    </ul>
    ${changes ? html`<dash-change-list .changes=${changes}></dash-change-list>` : nothing}
    <p>${t('editor.conflict.hint')}</p>
  `;
}
