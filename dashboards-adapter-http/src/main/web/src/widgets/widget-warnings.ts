import { html, nothing } from 'lit';
import { FunnelX, Scissors, type IconNode } from 'lucide';
import type { Field } from '../api/field';
import type { RenderedWidget } from '../api/rendering';
import { parseFilterKey } from '../filters/filter';
import { t } from '../language/messages';
import { icon } from '../ui/icon';

/** Badges for the ways in which a snapshot differs from what the viewer asked for. */
export function warnings({ ignoredFilters, snapshot }: RenderedWidget, fields: Field[]) {
  const ignored = [...new Set(ignoredFilters.map((key) => parseFilterKey(key, fields).field.label))].join(
    ', ',
  );
  return html`
    ${ignored ? warningBadge(FunnelX, t('widget.ignores', { fields: ignored }), t('widget.ignoresHint', { fields: ignored })) : nothing}
    ${snapshot?.truncated ? warningBadge(Scissors, t('widget.truncated'), t('widget.truncatedHint')) : nothing}
  `;
}

const warningBadge = (shape: IconNode, label: string, hint: string) =>
  html`<span class="badge warning" role="note" title=${hint}
    >${icon(shape)}<span class="one-line">${label}</span></span
  >`;
