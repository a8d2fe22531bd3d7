import { expect, it } from 'vitest';
import type { Field } from '../api/field';
import { linkSummary } from './link-summary';
import { locksOf, missingLocks, storableLocks } from './locks';

const fields: Field[] = [
  { name: 'At', label: 'At', type: 'timestamp' },
  { name: 'Day', label: 'Day', type: 'date' },
];

it.each<[string, string, string | string[]]>([
  ['Name.in', '["Acme, Inc.","Acme"]', ['Acme, Inc.', 'Acme']],
  ['Name.notIn', 'a, b', ['a', 'b']],
  ['Name', 'Acme, Inc.', 'Acme, Inc.'],
  ['At.gte', '2026-03-01', '2026-02-28T15:00:00.000Z'],
  ['At.lt', '2026-03-01T00:00:00.000001Z', '2026-03-01T00:00:00.000001Z'],
  ['At.isNull', '', 'true'],
  ['Day.eq', '2026-03-01', '2026-03-01'],
  ['Day.eq', '2026-02-28T15:00:00Z', '2026-03-01'],
  ['Day.between', '2026-02-28T16:00:00Z,2026-03-09T16:00:00Z', '2026-03-02,2026-03-10'],
])('locks %s=%s in Tokyo as %j', (key, value, lock) => {
  expect(locksOf({ [key]: value }, fields, 'Asia/Tokyo')).toEqual({ [key]: lock });
});

it('stores a lock on empty text as a list', () => {
  expect(storableLocks({ 'A.eq': '', 'A.in': 'x,', 'B.notIn': [' ', 'y'], C: 'z' })).toEqual({
    'A.in': '[""]',
    'B.notIn': '[" ","y"]',
    C: 'z',
  });
});

it('offers only what is not locked yet', () => {
  const wanted = { 'City.eq': 'Graz', 'Name.ne': 'a', 'Team.eq': 'Red' };
  expect(missingLocks(wanted, { city: 'Graz', 'Name.notIn': 'a,b', Team: 'Blue' })).toEqual({
    'Team.eq': 'Red',
  });
});

it('says which rows and which period a link shows', () => {
  const share = { lockedFilters: { City: 'Graz', 'Day.gte': '2026-03-01' }, timeSelectionEnabled: false };
  expect(
    linkSummary(share, { defaultPeriod: 'ytd' }, fields, { locale: 'en-GB', timeZone: 'UTC' }),
  ).toContain(
    'only the rows where City is Graz and Day is on or after 1 Mar 2026. Its period is “Year to date”',
  );
});
