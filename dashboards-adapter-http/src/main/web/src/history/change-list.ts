import { html, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { Change } from '../api/history-api';
import { highlightBadge } from '../dashboard/grid-highlights';
import { t } from '../language/messages';
import { withControls } from '../ui/styles';
import { readableTitle } from '../widgets/widget-title';
import styles from './change-list.css?inline';
import { changeInWords } from './change-words';
import { highlightOf } from './change-highlights';

const MAX_INLINE_VALUE_LENGTH = 60;

/** The changes between two versions, in words. */
@customElement('dash-change-list')
export class ChangeList extends LitElement {
  static override styles = withControls(styles);

  @property({ attribute: false }) changes: Change[] = [];

  override render() {
    if (this.changes.length === 0) return html`<p class="card muted">${t('history.noChanges')}</p>`;
    return html`
      <ul class="card" tabindex="0" aria-label=${t('history.changes')}>
        ${this.changes.map(
          (change) => html`
            <li>
              ${highlightBadge(highlightOf(change.kind))}
              <b>${change.widgetId === null ? t('history.dashboard') : readableTitle(change.title ?? '')}</b>
              ${values(change)}
            </li>
          `,
        )}
      </ul>
    `;
  }
}

function values({ kind, before, after }: Change) {
  if (before === null && after === null) return nothing;
  const [from, to] = changeInWords({ kind, before, after });
  if (kind === 'added' || kind === 'removed') return html`<span class="muted">${after ?? before}</span>`;
  if ([from, to].every((value) => value.length <= MAX_INLINE_VALUE_LENGTH && !value.includes('\n')))
    return html`<span class="muted">${t('history.becomes', { before: from, after: to })}</span>`;
  return html`
    <details>
      <summary>${t('history.details')}</summary>
      <dl>
        <dt class="muted">${t('history.before')}</dt>
        <dd><pre>${from}</pre></dd>
        <dt class="muted">${t('history.after')}</dt>
        <dd><pre>${to}</pre></dd>
      </dl>
    </details>
  `;
}
