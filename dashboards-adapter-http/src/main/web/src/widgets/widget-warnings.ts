import { html, nothing } from 'lit';
import { CalendarRange, FunnelX, Scissors, type IconNode } from 'lucide';
import type { Field } from '../api/field';
import type { RenderedWidget } from '../api/rendering';
import { parseFilterKey } from '../filters/filter';
import type { RegionalSettings } from '../format/regional-settings';
import { t } from '../language/messages';
import { describePeriod } from '../period/period-words';
import { icon } from '../ui/icon';
import { isControlSnapshot, isOnField } from './control/control-filters';

export const hasWarnings = (widget: RenderedWidget) =>
  Boolean(widget.period ?? widget.snapshot?.truncated) || ignoredBy(widget).length > 0;

/** A dropdown lists all its values whichever is chosen, and that needs no warning. */
const ignoredBy = ({ widgetType, snapshot, ignoredFilters }: RenderedWidget) =>
  ignoredFilters.filter(
    (key) => !(widgetType === 'Control' && isControlSnapshot(snapshot) && isOnField(snapshot, key)),
  );

/** Badges for the ways in which a snapshot differs from what the viewer asked for. */
export function warnings(widget: RenderedWidget, fields: Field[], { locale }: RegionalSettings) {
  const { period, snapshot } = widget;
  const ignored = [...new Set(ignoredBy(widget).map((key) => parseFilterKey(key, fields).field.label))].join(
    ', ',
  );
  return html`
    ${period ? periodBadge(describePeriod(period.token, locale)) : nothing}
    ${ignored ? warningBadge(FunnelX, t('widget.ignores', { fields: ignored }), t('widget.ignoresHint', { fields: ignored })) : nothing}
    ${snapshot?.truncated ? warningBadge(Scissors, t('widget.truncated'), t('widget.truncatedHint')) : nothing}
  `;
}

const periodBadge = (period: string) =>
  html`<span class="badge" role="note" title=${t('widget.ownPeriodHint', { period })} data-own-period
    >${icon(CalendarRange)}<span class="one-line">${period}</span></span
  >`;

const warningBadge = (shape: IconNode, label: string, hint: string) =>
  html`<span class="badge warning" role="note" title=${hint}
    >${icon(shape)}<span class="one-line">${label}</span></span
  >`;
