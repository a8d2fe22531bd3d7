import type { Widget } from '../../api/dashboard';
import type { Field } from '../../api/field';
import type { RenderedWidget } from '../../api/rendering';
import type { Selection } from '../../dashboard/selection';
import { sameName, type Filters } from '../../filters/filter';
import {
  choiceOf,
  filtersFor,
  isOnField,
  keysShownBy,
  offers,
  withChoice,
  type Choice,
  type Control,
} from './control-filters';
import { KnownControls } from './known-controls';
import { knownBucket, type TimeBucket } from './time-buckets';

interface Host {
  selection(): Selection;
  select(change: Partial<Selection>): void;
  /** Whether only the filters that controls offer take effect, as behind a public link. */
  onlyOffered(): boolean;
}

/** Joins a dashboard's controls to the viewer's selection, and adds their defaults to it. It fires `change`. */
export class Steering extends EventTarget {
  private controls = new KnownControls([]);
  /** A public link tells what its controls offer only in a render. */
  private awaitsControls = false;

  constructor(private readonly host: Host) {
    super();
  }

  /** The filters in effect: the viewer's, and the defaults on the fields that they have neither filtered nor cleared. */
  get filters(): Filters {
    const { filters, cleared = [] } = this.host.selection();
    const { all } = this.controls;
    const chosen = Object.entries(filters).filter(
      (filter) => this.takesAnything || all.some((control) => offers(control, filter)),
    );
    const defaults = all
      .filter((control) => !cleared.some((field) => sameName(field, control.field ?? '')))
      .filter((control) => !chosen.some(([key]) => isOnField(control, key)))
      .flatMap((control) => Object.entries(filtersFor(control, control.defaultValues)));
    return Object.fromEntries([...defaults, ...chosen]);
  }

  get timeBucket(): TimeBucket | undefined {
    const grain = this.controls.all.find(({ control }) => control === 'Grain');
    const chosen = this.host.selection().grain ?? grain?.defaultValues[0];
    // Without a Grain, nothing on the page would show it or take it back.
    return grain || this.awaitsControls ? knownBucket(chosen) : undefined;
  }

  /** Those of the filters that no control on the screen shows. */
  get otherFilters(): Filters {
    const { filters } = this;
    const shown = this.controls.onScreen.flatMap((control) => keysShownBy(control, filters));
    return Object.fromEntries(Object.entries(filters).filter(([key]) => !shown.includes(key)));
  }

  get fields(): Field[] {
    return this.controls.all.flatMap(({ field, label, fieldType }) =>
      field && label && fieldType ? [{ name: field, label, type: fieldType }] : [],
    );
  }

  /** The ids of the controls whose defaults only a render can tell for sure. */
  get unconfirmed(): string[] {
    return this.controls.unconfirmed;
  }

  private get takesAnything() {
    return this.awaitsControls || !this.host.onlyOffered();
  }

  /** Starts again from a dashboard's widgets. */
  reset(widgets: Widget[]): void {
    this.controls = new KnownControls(widgets);
    this.awaitsControls =
      this.host.onlyOffered() && widgets.some(({ widgetType }) => widgetType === 'Control');
  }

  /** Whether the render has changed what is in effect, so that it must be asked for again. */
  learn(widgets: RenderedWidget[], onOtherTabs: RenderedWidget[] = []): boolean {
    const inEffect = () => JSON.stringify([this.filters, this.timeBucket]);
    const before = inEffect();
    this.controls.learn(widgets, onOtherTabs);
    this.awaitsControls = false;
    return inEffect() !== before;
  }

  choiceOf(control: Control): Choice {
    if (control.control !== 'Grain') return choiceOf(control, this.filters);
    return this.timeBucket ? [this.timeBucket] : [];
  }

  choose(control: Control, choice: Choice): void {
    if (control.control !== 'Grain') return this.setFilters(withChoice(control, this.filters, choice));
    const hasDefault = control.defaultValues.length > 0;
    this.host.select({ grain: knownBucket(choice[0]) ?? (hasDefault ? 'none' : undefined) });
  }

  /** Notes the fields whose default is gone, or it would come back. */
  setFilters(filters: Filters): void {
    const withDefaults = this.controls.all.flatMap(({ field, defaultValues }) =>
      field && defaultValues.length > 0 ? [field] : [],
    );
    const cleared = [...new Set([...(this.host.selection().cleared ?? []), ...withDefaults])].filter(
      (field) => !Object.keys(filters).some((key) => sameName(key.split('.')[0] ?? '', field)),
    );
    this.host.select({ filters, cleared: cleared.length > 0 ? cleared : undefined });
  }

  changed(): void {
    this.dispatchEvent(new Event('change'));
  }
}
