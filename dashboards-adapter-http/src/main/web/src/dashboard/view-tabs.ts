import { html, nothing } from 'lit';
import { t } from '../language/messages';
import { readableTitle } from '../widgets/widget-title';
import type { GridHighlights } from './grid-highlights';
import { allTabs, viewNameOf, type TabbedLayout } from './tabs';

const STEPS: Record<string, number> = { ArrowLeft: -1, ArrowRight: 1 };

/**
 * The bar of a dashboard's tabs, each known by its `viewName`. Arrow keys move the focus, and Enter or Space chooses,
 * since each choice costs a render.
 *
 * @param rendered has their titles in the viewer's language
 */
export function viewTabs(
  dashboard: TabbedLayout,
  rendered: Pick<TabbedLayout, 'tabs' | 'views'> | undefined,
  active: string | undefined,
  choose: (viewName: string | undefined) => void,
  highlightsOf?: (viewName: string | undefined) => GridHighlights,
) {
  const titled = [...(rendered?.tabs ?? []), ...(rendered?.views ?? [])];
  const views = allTabs(dashboard).map((tab) => ({
    name: viewNameOf(dashboard, tab.name),
    title: (titled.find(({ name }) => name === tab.name) ?? tab).title,
  }));
  if (views.length < 2) return nothing;
  return html`
    <div role="tablist" aria-label=${t('dashboard.views')} @keydown=${moveFocus}>
      ${views.map(
        ({ name, title }) => html`
          <button
            role="tab"
            aria-selected=${name === active}
            tabindex=${name === active ? 0 : -1}
            @click=${() => choose(name)}
          >
            ${readableTitle(title)}${changeCount(highlightsOf?.(name))}
          </button>
        `,
      )}
    </div>
  `;
}

function changeCount(highlights: GridHighlights | undefined) {
  const count = [...(highlights?.byWidget.values() ?? [])].flat().length;
  return count > 0
    ? html` <span class="badge warning">${t('history.changeCount', { count })}</span>`
    : nothing;
}

function moveFocus({ key, target, currentTarget }: KeyboardEvent) {
  const step = STEPS[key];
  if (!step) return;
  const tabs = [...(currentTarget as Element).querySelectorAll('button')];
  tabs.at((tabs.indexOf(target as HTMLButtonElement) + step) % tabs.length)?.focus();
}
