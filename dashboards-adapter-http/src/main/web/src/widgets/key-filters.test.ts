import { expect, it } from 'vitest';
import { CrossFilter } from '../filters/cross-filter';
import type { Grouping } from '../format/key-labels';
import { canPick, groupFilters } from './key-filters';

const by = (grouping: Partial<Grouping>) => ({
  name: 'atMonth',
  grouping: {
    field: 'At',
    fieldType: 'date',
    timeBucket: null,
    datePart: null,
    binWidth: null,
    ...grouping,
  } as Grouping,
});

it('filters a month of timestamps to its range in the zone', () => {
  expect(
    groupFilters([by({ timeBucket: 'Month', fieldType: 'timestamp' })], ['2026-03-01'], 'Europe/Berlin'),
  ).toEqual({
    'At.gte': '2026-02-28T23:00:00.000Z',
    'At.lt': '2026-03-31T22:00:00.000Z',
  });
});

it('filters two buckets of one field to their overlap', () => {
  const headings = [by({ timeBucket: 'Week' }), by({ timeBucket: 'Month' })];
  expect(groupFilters(headings, ['2026-03-30', '2026-04-01'], 'UTC')).toEqual({
    'At.between': '2026-04-01,2026-04-05',
  });
});

it('filters bins to their exact bounds', () => {
  const headings = [by({ binWidth: 0.1 }), by({ binWidth: 10 })];
  expect(groupFilters(headings, [0.2, 0], 'UTC')).toEqual({ 'At.gte': '0.2', 'At.lt': '0.3' });
});

it('filters a null bucket to the rows without a value', () => {
  expect(groupFilters([by({ timeBucket: 'Year' })], [null], 'UTC')).toEqual({ 'At.isNull': 'true' });
});

it('offers no click on a part of a date', () => {
  const crossFilter = new CrossFilter([{ name: 'At', label: 'At', type: 'date' }], () => undefined);
  expect(canPick([by({ timeBucket: 'Year' })], crossFilter)).toBe(true);
  expect(canPick([by({ timeBucket: 'Year' }), by({ datePart: 'DayOfWeek' })], crossFilter)).toBe(false);
});
