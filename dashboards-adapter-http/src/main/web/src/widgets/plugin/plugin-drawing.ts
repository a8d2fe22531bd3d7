import { keyFilter } from '../../filters/cross-filter';
import type { WidgetContext } from '../widget-element';

/** What a group's label is for null. A plugin that has only labels passes it to `filterBy`. */
const NULL_LABEL = '(null)';

interface PluginContext {
  locale: string;
  timeZone: string;
  filterBy?: (field: string, value: unknown) => void;
}

/** The default export of a plugin's browser module. */
export type Draw = (element: HTMLElement, snapshot: unknown, context: PluginContext) => unknown;

/** One snapshot as a plugin draws it, in a shadow root of its own. */
export class PluginDrawing {
  readonly host = document.createElement('div');
  /** Rejects if the plugin failed, and otherwise holds what it returned. */
  readonly drawn: Promise<unknown>;

  constructor(parent: Element, draw: Draw, snapshot: unknown, context: WidgetContext) {
    const element = document.createElement('div');
    this.host.style.height = element.style.height = '100%';
    this.host.attachShadow({ mode: 'open' }).append(element);
    parent.append(this.host);
    // A copy, because the same snapshot may be drawn again.
    this.drawn = (async () => draw(element, structuredClone(snapshot), pluginContext(context)))();
  }

  dispose(): void {
    this.host.remove();
    this.drawn
      .then(
        (cleanUp) => typeof cleanUp === 'function' && cleanUp(),
        () => undefined,
      )
      .catch(console.error);
  }
}

function pluginContext({ settings, crossFilter }: WidgetContext): PluginContext {
  if (!crossFilter?.isAvailable) return { ...settings };
  return {
    ...settings,
    filterBy: (field, value) =>
      crossFilter.filterBy(keyFilter(field, value == null || value === NULL_LABEL ? null : String(value))),
  };
}
