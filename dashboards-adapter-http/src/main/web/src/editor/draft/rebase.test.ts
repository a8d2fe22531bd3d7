import { expect, it } from 'vitest';
import { LayoutEngine } from './layout-engine';
import type { Draft, DraftWidget } from './draft';
import { rebase } from './rebase';

const widget = (id: string, y: number, title = id, configJson = '{}'): DraftWidget => ({
  id,
  spec: {
    widgetType: 'Text',
    titleLocalizationKey: title,
    configJson,
    metricName: null,
    queryName: null,
    requiredPermission: null,
  },
  tab: 'main',
  placement: { x: 0, y, width: 12, height: 1 },
});
const draft = (...widgets: DraftWidget[]): Draft => ({
  name: 'Ops',
  defaultPeriod: null,
  timeZone: null,
  tabs: [{ name: 'main', title: '' }],
  widgets,
});
const base = draft(widget('a', 0), widget('b', 1));
const merged = (mine: Draft, theirs: Draft) => rebase(base, mine, theirs, () => new LayoutEngine(12, true));

it('keeps both changes to different things, also within one widget', () => {
  const mine = { ...draft(widget('a', 0, 'Mine'), widget('b', 1)), timeZone: 'UTC' };
  const theirs = { ...draft(widget('a', 0, 'a', '{"x":1}')), name: 'Theirs' };
  expect(merged(mine, theirs)).toEqual({
    ...draft(widget('a', 0, 'Mine', '{"x":1}')),
    name: 'Theirs',
    timeZone: 'UTC',
  });
});

it('gives a place that both took to my widget', () => {
  const { widgets } = merged(
    draft(...base.widgets, widget('mine', 2)),
    draft(...base.widgets, widget('theirs', 2)),
  );
  expect(widgets.slice(2)).toEqual([widget('theirs', 3), widget('mine', 2)]);
});

it('removes what I removed, and brings back what they removed but I changed', () => {
  expect(merged(draft(widget('a', 0, 'Mine')), draft(widget('b', 0, 'Theirs')))).toEqual(
    draft(widget('a', 0, 'Mine')),
  );
});

it('adds nothing twice after a save whose reply was lost', () => {
  const saved = draft(...base.widgets, widget('stored', 2, 'New'));
  expect(merged(draft(...base.widgets, widget('new-1', 2, 'New')), saved)).toEqual(saved);
});
