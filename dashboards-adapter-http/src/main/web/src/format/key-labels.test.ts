import { expect, it } from 'vitest';
import type { FieldValue } from '../api/field';
import { keyLabel, keyLabels, type Grouping, type KeyHeading } from './key-labels';

const settings = { locale: 'en-US', timeZone: 'America/Los_Angeles' };

const by = (grouping: Partial<Grouping>, currencyCode: string | null = null): KeyHeading => ({
  type: 'number',
  currencyCode,
  grouping: {
    field: 'F',
    fieldType: 'number',
    timeBucket: null,
    datePart: null,
    binWidth: null,
    ...grouping,
  },
});

it.each<[FieldValue, KeyHeading, string]>([
  ['2026-03-01', by({ timeBucket: 'Month' }), 'Mar 2026'],
  ['2026-04-01', by({ timeBucket: 'Quarter' }), 'Q2 2026'],
  [null, by({ timeBucket: 'Month' }), '(none)'],
  [1, by({ datePart: 'DayOfWeek' }), 'Monday'],
  [7, by({ datePart: 'DayOfWeek' }), 'Sunday'],
  [12, by({ datePart: 'MonthOfYear' }), 'December'],
  [53, by({ datePart: 'WeekOfYear' }), 'Week 53'],
  [0.2, by({ binWidth: 0.1 }), '0.2–0.3'],
  [-10, by({ binWidth: 10 }), '-10 to 0'],
  [1000, by({ binWidth: 500 }, 'USD'), '$1,000–$1,500'],
  [1990, by({ field: 'BirthYear', binWidth: 10 }), '1990–2000'],
  ['', { type: 'text' }, '(empty text)'],
])('labels %j of %j as %s', (key, heading, label) => {
  expect(keyLabel(key, heading, settings)).toBe(label);
});

it('leaves out the year on an axis only if all keys share it', () => {
  const short = (keys: string[]) => keyLabels(keys, by({ timeBucket: 'Day' }), settings)[0]?.short;
  expect(short(['2026-01-01', '2026-01-02'])).toBe('Jan 1');
  expect(short(['2025-12-31', '2026-01-01'])).toBe('Dec 31, 2025');
});
