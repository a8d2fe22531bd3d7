import { expect, test } from 'vitest';
import type { RenderedWidget } from '../../api/rendering';
import { selectionFromSearch, selectionToSearch } from '../../dashboard/selection';
import { toggled, type Control } from './control-filters';
import { Steering } from './steering';

const TEAMS: Control = { control: 'MultiSelect', field: 'Team', fieldType: 'text', defaultValues: ['Red'] };
const TIMES: Control = { control: 'Range', field: 'At', fieldType: 'timestamp', defaultValues: [] };
const GRAIN: Control = { control: 'Grain', field: null, fieldType: null, defaultValues: ['Week'] };

function opened(search: string, onlyOffered = false) {
  const address = { search };
  const selection = () => selectionFromSearch(address.search, null);
  const steering = new Steering({
    selection,
    select: (change) => (address.search = selectionToSearch({ ...selection(), ...change }, null)),
    onlyOffered: () => onlyOffered,
  });
  steering.learn(
    [TEAMS, TIMES, GRAIN].map(
      (snapshot) =>
        ({
          id: snapshot.control,
          widgetType: 'Control',
          status: 'Snapshot',
          snapshot,
        }) as unknown as RenderedWidget,
    ),
  );
  return { steering, address };
}

test('the address wins over a default', () => {
  expect(opened('').steering.filters).toEqual({ 'Team.in': 'Red' });
  expect(opened('').steering.timeBucket).toBe('Week');
  expect(opened('?f.team.ne=Red').steering.filters).toEqual({ 'team.ne': 'Red' });
  expect(opened('?grain=year').steering.timeBucket).toBe('Year');
});

test('a default that was cleared stays cleared', () => {
  const { steering, address } = opened('');
  steering.choose(TEAMS, []);
  steering.choose(GRAIN, ['']);
  expect(address.search).toBe('?cleared=Team&grain=none');
  expect([steering.filters, steering.timeBucket]).toEqual([{}, undefined]);
  steering.choose(TEAMS, ['', 'a,b']);
  expect(steering.filters).toEqual({ 'Team.in': '["","a,b"]' });
  expect(address.search).not.toContain('cleared');
});

test('a list shows and replaces the filter of a click', () => {
  const { steering } = opened('?f.Team.eq=Blue');
  steering.choose(TEAMS, toggled(steering.choiceOf(TEAMS), 'Red'));
  expect(steering.filters).toEqual({ 'Team.in': 'Blue,Red' });
  steering.choose(TEAMS, toggled(steering.choiceOf(TEAMS), null));
  expect(steering.filters).toEqual({ 'Team.isNull': 'true' });
});

test('a range of times includes its last day, and a filter that no control shows exactly keeps its chip', () => {
  const { steering } = opened('?cleared=Team');
  steering.choose(TIMES, ['', '2026-03-31']);
  expect(steering.filters).toEqual({ 'At.lte': '2026-03-31T23:59:59.999999' });
  expect(steering.otherFilters).toEqual({});
  const inexact = { 'At.gte': '2026-03-01T12:00:00Z' };
  steering.setFilters({ ...inexact, 'Team.in': 'Red' });
  expect(steering.otherFilters).toEqual(inexact);
});

test('a public link drops the filters that it would ignore', () => {
  const { steering } = opened('?f.Team.eq=Blue&f.At.gte=2026-01-01&f.Secret=1', true);
  expect(steering.filters).toEqual({ 'Team.in': 'Red', 'At.gte': '2026-01-01' });
});
