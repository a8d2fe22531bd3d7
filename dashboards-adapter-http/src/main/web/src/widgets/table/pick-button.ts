import { html } from 'lit';
import type { FieldValue } from '../../api/field';
import type { Schemas } from '../../api/schemas';
import { t } from '../../language/messages';
import { canPick, groupFilters } from '../key-filters';
import type { WidgetContext } from '../widget-element';

/** Longer text may be cut off by its cell. */
export const LONG_TEXT = 24;

/** A cell's text, as a button that filters the dashboard. Styled by `data-table.css`. */
export const pickButton = (text: string, pick: () => void, tabStop = true) =>
  html`<button
    class="pick"
    title=${text.length > LONG_TEXT ? `${text}\n${t('filters.pick')}` : t('filters.pick')}
    tabindex=${tabStop ? 0 : -1}
    @click=${pick}
  >
    ${text}
  </button>`;

/** A {@link pickButton} for a group, or only its text if the dashboard cannot be filtered by the group's keys. */
export function pickable(
  text: string,
  headings: Schemas['Heading'][],
  keys: FieldValue[],
  { crossFilter, settings }: WidgetContext,
  tabStop = true,
) {
  if (!canPick(headings, crossFilter)) return text;
  return pickButton(
    text,
    () => crossFilter?.filterBy(groupFilters(headings, keys, settings.timeZone)),
    tabStop,
  );
}
