import type { FieldValue } from '../../api/field';
import type { Schemas } from '../../api/schemas';
import { keyLabel } from '../../format/key-labels';
import { t } from '../../language/messages';
import { canPick, groupFilters } from '../key-filters';
import type { WidgetContext } from '../widget-element';
import { figureRef, groupLabel, isSequential, type FigureChoices } from './figure';

/** A group of a pivot or a table. */
export interface Group {
  /** All the widget's keys. */
  headings: Schemas['Heading'][];
  /** One for each heading; undefined for those that the group is a total over. */
  keys: (FieldValue | undefined)[];
  figures: { measure: Schemas['MeasureInfo']; value?: string }[];
}

/** @param filtersBy which of the keys a filter keeps; by default all */
export function groupChoices(
  { headings, keys, figures }: Group,
  { crossFilter, showRows, settings }: WidgetContext,
  filtersBy: (heading: Schemas['Heading']) => boolean = () => true,
): FigureChoices {
  const given = headings.flatMap((heading, at) => (keys[at] === undefined ? [] : { heading, key: keys[at] }));
  const filtering = given.filter(({ heading }) => filtersBy(heading));
  const [filterHeadings, filterKeys] = [
    filtering.map(({ heading }) => heading),
    filtering.map(({ key }) => key),
  ];
  const words = (some: typeof given) => some.map(({ heading, key }) => keyLabel(key, heading, settings));
  const group = showRows ? words(given) : [];
  return {
    label: showRows ? groupLabel(words(filtering)) || t('widget.total') : '',
    filter: canPick(filterHeadings, crossFilter)
      ? () => crossFilter?.filterBy(groupFilters(filterHeadings, filterKeys, settings.timeZone))
      : undefined,
    rows: figures
      .filter(({ measure }) => showRows && !isSequential(measure))
      .map(({ measure, value }) => ({
        ref: figureRef(keys, measure.name),
        group,
        measureLabel: measure.label,
        value,
      })),
  };
}
