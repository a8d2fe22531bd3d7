import { parseDate, type DateDuration } from '@internationalized/date';
import type { FieldValue } from '../api/field';
import type { Schemas } from '../api/schemas';
import { keyFilter, type CrossFilter } from '../filters/cross-filter';
import type { Filters } from '../filters/filter';
import { withClickedFilters } from '../filters/merge-filters';
import { binEnd } from '../format/key-labels';

type KeyHeading = Pick<Schemas['Heading'], 'name' | 'grouping'>;

const HOUR = 3_600_000;

const LENGTHS: Record<Exclude<Schemas['TimeBucket'], 'Hour'>, DateDuration> = {
  Day: { days: 1 },
  Week: { weeks: 1 },
  Month: { months: 1 },
  Quarter: { months: 3 },
  Year: { years: 1 },
};

const fieldOf = ({ name, grouping }: KeyHeading) => grouping?.field ?? name;

/** Whether a click on a group with these keys can filter the dashboard. No filter keeps, say, all Mondays. */
export function canPick(headings: KeyHeading[], crossFilter: CrossFilter | undefined): boolean {
  return (
    !headings.some(({ grouping }) => grouping?.datePart) &&
    headings.some((heading) => crossFilter?.canFilterBy(fieldOf(heading)))
  );
}

/** The filters that keep the rows of a group. Two keys of one field, such as a year and a month, give their overlap. */
export function groupFilters(headings: KeyHeading[], keys: FieldValue[], timeZone: string): Filters {
  return headings.reduce<Filters>(
    (filters, heading, index) =>
      withClickedFilters(filters, filtersOf(heading, keys[index] ?? null, timeZone), timeZone),
    {},
  );
}

function filtersOf(heading: KeyHeading, key: FieldValue, timeZone: string): Filters {
  const { grouping } = heading;
  const field = fieldOf(heading);
  const text = String(key);
  const range = (from: string, to: string) => ({ [`${field}.gte`]: from, [`${field}.lt`]: to });
  // Null and infinity are keys of their own.
  if (!grouping || !/^-?\d/.test(text)) return keyFilter(field, key);
  if (grouping.binWidth !== null) return range(binEnd(text, 0), binEnd(text, grouping.binWidth));
  if (!grouping.timeBucket) return {};

  const instants = (from: number, to: number) =>
    range(new Date(from).toISOString(), new Date(to).toISOString());
  if (grouping.timeBucket === 'Hour') return instants(Date.parse(text), Date.parse(text) + HOUR);
  const first = parseDate(text.slice(0, 10));
  const next = first.add(LENGTHS[grouping.timeBucket]);
  if (grouping.fieldType !== 'date') return instants(+first.toDate(timeZone), +next.toDate(timeZone));
  return grouping.timeBucket === 'Day'
    ? keyFilter(field, first.toString())
    : { [`${field}.between`]: `${first.toString()},${next.subtract({ days: 1 }).toString()}` };
}
