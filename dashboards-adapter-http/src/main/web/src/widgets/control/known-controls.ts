import type { StoredWidget, Widget } from '../../api/dashboard';
import { parseExactJson } from '../../api/exact-json';
import type { RenderedWidget } from '../../api/rendering';
import { sameName } from '../../filters/filter';
import { isControlSnapshot, OPERATORS, type Control, type ControlSnapshot } from './control-filters';

export type KnownControl = Control & Partial<Pick<ControlSnapshot, 'label'>>;

const INVALID_CONFIG = 'Widget:Error.InvalidConfig';

/**
 * A dashboard's controls by the ids of their widgets. Snapshots have the last word. Until they arrive, configs in their
 * usual spelling stand in, so that the first render already has the defaults.
 */
export class KnownControls {
  private readonly byId = new Map<string, KnownControl>();
  private readonly rendered = new Set<string>();
  private drawn: string[];

  constructor(private readonly widgets: (Widget & Partial<StoredWidget>)[]) {
    for (const { id, widgetType, configJson } of widgets) {
      const control = widgetType === 'Control' && configJson ? fromConfig(configJson) : undefined;
      if (control) this.byId.set(id, control);
    }
    this.drawn = [...this.byId.keys()];
  }

  /** With those of other tabs, since filters hold across tabs. */
  get all(): KnownControl[] {
    return [...this.byId.values()];
  }

  get onScreen(): KnownControl[] {
    return this.drawn.flatMap((id) => this.byId.get(id) ?? []);
  }

  /** Those that no render has shown yet, unless a config says that they have no default. */
  get unconfirmed(): string[] {
    return this.widgets
      .filter(({ id, widgetType }) => widgetType === 'Control' && !this.rendered.has(id))
      .filter(({ id }) => this.byId.get(id)?.defaultValues.length !== 0)
      .map(({ id }) => id);
  }

  /** A control whose values could not be read still has its default. */
  learn(onScreen: RenderedWidget[], elsewhere: RenderedWidget[]): void {
    this.drawn = [];
    for (const widget of [...onScreen, ...elsewhere]) {
      const { id, widgetType, status, snapshot, reasonLocalizationKey } = widget;
      if (widgetType === 'Control' && isControlSnapshot(snapshot)) {
        this.byId.set(id, snapshot);
        if (onScreen.includes(widget)) this.drawn.push(id);
      } else if (status === 'Error' && reasonLocalizationKey !== INVALID_CONFIG) continue;
      else this.byId.delete(id);
      this.rendered.add(id);
    }
  }
}

function fromConfig(configJson: string): Control | undefined {
  try {
    const config = parseExactJson(configJson, true) as Record<string, unknown>;
    const types = Object.keys(OPERATORS) as Control['control'][];
    const control = types.find((type) => sameName(type, String(config.control ?? 'Select')));
    const field = control !== 'Grain' && typeof config.field === 'string' ? config.field : null;
    return control && { control, field, fieldType: null, defaultValues: defaultOf(control, config.default) };
  } catch {
    return undefined;
  }
}

function defaultOf(control: Control['control'], given: unknown): string[] {
  if (Array.isArray(given)) return given.map(String);
  if (typeof given === 'object' || given === undefined || given === '') return [];
  const text = String(given);
  if (control === 'Toggle' && text === 'false') return [];
  return control === 'MultiSelect' || control === 'Range'
    ? text.split(',').map((item) => item.trim())
    : [text];
}
