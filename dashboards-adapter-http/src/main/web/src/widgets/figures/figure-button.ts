import { html } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { keepingLanguage, t } from '../../language/messages';
import type { WidgetContext } from '../widget-element';
import { offerChoices, type FigureChoices } from './figure';

/** Longer text may be cut off by its cell. */
const LONG_TEXT = 24;

/**
 * A text as a button for what can be done with its figure, or only the text if nothing can.
 *
 * @param tabStop false for the cells of a table, which {@link CellNavigation} reaches
 */
export function figureButton(
  text: string,
  choices: FigureChoices,
  context: Pick<WidgetContext, 'showRows'>,
  tabStop = true,
) {
  const { filter, rows } = choices;
  if (!filter && rows.length === 0) return text;
  const hint = t(rows.length === 0 ? 'filters.pick' : filter ? 'figure.choose' : 'figure.rows');
  // A figure keeps the title of its cell, which has the digits that it leaves out.
  const title = text.length > LONG_TEXT ? `${text}\n${hint}` : tabStop ? hint : undefined;
  return html`<button
    class="pick"
    title=${ifDefined(title)}
    aria-description=${ifDefined(title ? undefined : hint)}
    aria-haspopup=${ifDefined(rows.length + Number(Boolean(filter)) > 1 ? 'menu' : undefined)}
    tabindex=${tabStop ? 0 : -1}
    ?data-cell=${!tabStop}
    @click=${keepingLanguage(({ currentTarget }: Event) => offerChoices(choices, context, currentTarget as HTMLElement))}
  >
    ${text}
  </button>`;
}
