import type { Field } from '../api/field';
import type { RenderedWidget } from '../api/rendering';
import { describeFilter, parseFilterKey, sameName } from '../filters/filter';
import { formatDayRange } from '../format/dates';
import type { RegionalSettings } from '../format/regional-settings';
import { inLanguageOf } from '../language/localized-element';
import { daysWithin } from '../period/period';
import type { WidgetSource } from './widget-source';
import type { WidgetTile } from './widget-tile';

/** The period and the filters that apply to a widget, for what is shown or saved apart from its dashboard. */
export function scopeOf(tile: WidgetTile): string[] {
  const {
    widget,
    source,
    fields = [],
    context: { steering, settings },
  } = tile;
  const scope = source?.scope;
  if (!widget || !scope) return [];
  return inLanguageOf(tile, () => inWords(widget, scope, [...fields, ...(steering?.fields ?? [])], settings));
}

function inWords(
  { period: own, periodField, ignoredFilters }: RenderedWidget,
  { period, filters }: NonNullable<WidgetSource['scope']>,
  fields: Field[],
  settings: RegionalSettings,
): string[] {
  const { from, to } = own ?? (periodField ? period : null) ?? {};
  const days = from && to ? [daysWithin({ from, to }, settings.timeZone)] : [];
  const isIgnored = (key: string) =>
    ignoredFilters.some(
      (name) => sameName(name, key) || sameName(name, parseFilterKey(key, fields).field.name),
    );
  return [
    ...days.map(({ first, last }) => formatDayRange(first, last, settings.locale)),
    ...Object.entries(filters)
      .filter(([key]) => !isIgnored(key))
      .map(([key, value]) => describeFilter(key, value, fields, settings)),
  ];
}
