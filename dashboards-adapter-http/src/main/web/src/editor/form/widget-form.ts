import type { WidgetSpec } from '../../api/editing-api';
import type { Field } from '../../api/field';
import type { Palette, Setting } from '../../api/palette';
import { readMember, sameName, storedMember, withMember, withoutMember } from './config-paths';

type Entered = ReadonlyMap<string, unknown>;

export const isSource = ({ type }: Setting) => type === 'metric' || type === 'query';

/** The kinds that sum a field if their config names no aggregation. */
const SUMMING_KINDS = ['Kpi', 'Chart', 'Pivot'];

const isBlank = (value: unknown) =>
  value == null || value === '' || (Array.isArray(value) && value.length === 0);

/** A widget seen through its kind's description: which settings apply, what they hold, and the widget that results. */
export class WidgetForm {
  private readonly config: unknown;

  constructor(
    private readonly settings: Setting[],
    private readonly palette: Palette,
    private readonly original: WidgetSpec,
    /** By member. It remembers what no longer applies, in case the user comes back to it. */
    private readonly entered: Entered = new Map(),
  ) {
    this.config = JSON.parse(original.configJson ?? '{}');
  }

  get applicable(): Setting[] {
    return this.settings.filter((setting) => this.applies(setting, []));
  }

  get missing(): Setting[] {
    return this.applicable.filter((setting) => setting.required && this.valueOf(setting) === undefined);
  }

  /**
   * The widget with only those members changed that the edit affected. The rest stay as they are stored, also if absent
   * or hidden, because a renderer may read them otherwise than its description says.
   */
  get spec(): WidgetSpec {
    if (this.entered.size === 0) return this.original;
    const stored = new WidgetForm(this.settings, this.palette, this.original);
    const [before, now] = [stored.applicable, this.applicable];
    const hidden = before.filter(({ member }) => !now.some((shown) => sameName(shown.member, member)));
    const affected = now.filter(
      (setting) =>
        this.entered.has(setting.member) ||
        !before.includes(setting) ||
        JSON.stringify(this.valueOf(setting)) !== JSON.stringify(stored.valueOf(setting)),
    );
    const spec = { ...this.original };
    let { config } = this;
    for (const setting of [...hidden, ...affected]) {
      const value = hidden.includes(setting) ? undefined : this.valueOf(setting);
      config = withMember(config, setting.member, isSource(setting) ? undefined : value);
      if (isSource(setting))
        spec[setting.type === 'metric' ? 'metricName' : 'queryName'] =
          value === undefined ? null : String(value);
    }
    return { ...spec, configJson: JSON.stringify(config) };
  }

  /** For a new widget, which has no stored figure to keep and must be what the form shows. */
  withAllEntered(): WidgetForm {
    return this.settings.reduce<WidgetForm>(
      (form, setting) => form.with(setting, this.rawValueOf(setting)),
      this,
    );
  }

  with({ member }: Setting, value: unknown): WidgetForm {
    return new WidgetForm(
      this.settings,
      this.palette,
      this.original,
      new Map([...this.entered, [member, value]]),
    );
  }

  isStored(member: string): boolean {
    return storedMember(this.config, member) !== undefined;
  }

  /** With a stored member under another name, or without it. What was entered for that name gives way. */
  withRenamed(member: string, name: string | undefined): WidgetForm {
    const without = withoutMember(this.config, member);
    const config =
      name === undefined ? without : withMember(without, name, storedMember(this.config, member));
    return new WidgetForm(
      this.settings,
      this.palette,
      { ...this.original, configJson: JSON.stringify(config) },
      new Map([...this.entered].filter(([entered]) => name === undefined || !sameName(entered, name))),
    );
  }

  /** What was entered or stored, if only a blank; undefined if nothing was. */
  rawValueOf(setting: Setting): unknown {
    if (this.entered.has(setting.member)) return this.entered.get(setting.member);
    const inConfig = readMember(this.config, setting.member);
    return isSource(setting) ? (inConfig ?? readMember(this.original, setting.member)) : inConfig;
  }

  /** The value or else the default; undefined for none. Columns that the query lacks, or that do not fit, are left out. */
  valueOf(setting: Setting): unknown {
    const value = this.fitted(setting, this.rawValueOf(setting));
    return [value, this.defaultOf(setting)].find((candidate) => !isBlank(candidate));
  }

  /** Undefined until a query is chosen, and for one that the caller may not build with. */
  columnsFor({ fieldTypes }: Setting): Field[] | undefined {
    const source = this.settings.find(({ type }) => type === 'query');
    const name = source ? this.rawValueOf(source) : this.original.queryName;
    const columns = this.palette.queries.find((query) => query.name === name)?.columns;
    return columns?.filter(({ type }) => fieldTypes.length === 0 || fieldTypes.includes(type));
  }

  private defaultOf(setting: Setting): unknown {
    const { member, defaultValue } = setting;
    if (defaultValue !== 'Count' || !SUMMING_KINDS.includes(this.original.widgetType)) return defaultValue;
    if (this.original.widgetType === 'Pivot' && this.isStored('valueAggregation'))
      return this.fitted(setting, readMember(this.config, 'valueAggregation'));
    const hasField = this.settings.some(
      (other) =>
        other.type === 'field' &&
        other.when.some((condition) => sameName(condition.member, member)) &&
        !isBlank(readMember(this.config, other.member)),
    );
    return hasField ? 'Sum' : defaultValue;
  }

  private fitted(setting: Setting, value: unknown): unknown {
    if (isBlank(value)) return undefined;
    const columns = this.columnsFor(setting);
    const column = (name: unknown) =>
      columns ? columns.find((each) => sameName(each.name, name))?.name : String(name);
    switch (setting.type) {
      case 'choice':
        return setting.choices.find((choice) => sameName(choice.value, value))?.value ?? value;
      case 'field':
        return column(value);
      case 'fields':
      case 'sort':
        return [value].flat().flatMap((item) => {
          const sign = setting.type === 'sort' && String(item).startsWith('-') ? '-' : '';
          const name = column(String(item).slice(sign.length));
          return name === undefined ? [] : [sign + name];
        });
      default:
        return value;
    }
  }

  /** `asking` are the settings that wait for this answer; a description that goes in a circle does not apply. */
  private applies(setting: Setting, asking: Setting[]): boolean {
    if (asking.includes(setting)) return false;
    return setting.when.every(({ member, values }) =>
      this.settings.some(
        (other) =>
          sameName(other.member, member) &&
          this.applies(other, [...asking, setting]) &&
          this.isAmong(other, values),
      ),
    );
  }

  private isAmong(setting: Setting, values: string[]): boolean {
    const value = this.valueOf(setting);
    if (value === undefined) return false;
    if (setting.type !== 'field') return values.some((each) => sameName(each, value));
    const type = this.columnsFor(setting)?.find(({ name }) => name === value)?.type;
    // Of an unknown query the types are unknown, and what is stored must not be lost for that.
    return type === undefined || values.some((each) => sameName(each, type));
  }
}
