import { expect, it } from 'vitest';
import { allTabs, isDefinitionView, viewNameOf, widgetsOn, type TabbedLayout } from './tabs';

const named = (...names: string[]) => names.map((name) => ({ name, title: name }));

const dashboard = {
  tabs: named('one', 'two'),
  views: named('places', 'summary'),
  entryViewName: 'summary',
  widgets: [
    { id: 'a', tab: null },
    { id: 'b', tab: 'two' },
    { id: 'c', tab: 'one' },
  ],
} as TabbedLayout;

it('puts own tabs in the place of the entry view, before the other views', () => {
  expect(allTabs(dashboard)).toEqual(named('one', 'two', 'places'));
  expect(allTabs({ ...dashboard, tabs: [] })).toEqual(named('places', 'summary'));
});

it.each([
  [undefined, undefined, false, 'ac'],
  ['one', undefined, false, 'ac'],
  ['summary', undefined, false, 'ac'],
  ['deleted', undefined, false, 'ac'],
  ['two', 'two', false, 'b'],
  ['places', 'places', true, ''],
])('shows %s', (chosen, viewName, isOfDefinition, ids) => {
  expect(viewNameOf(dashboard, chosen)).toBe(viewName);
  expect(isDefinitionView(dashboard, chosen)).toBe(isOfDefinition);
  expect(widgetsOn(dashboard, viewName).map(({ id }) => id)).toEqual([...ids]);
});
