import { expect, it } from 'vitest';
import type { Dashboard } from '../../api/dashboard';
import type { StoredDraft } from '../draft-storage';
import { contentOf, draftOf } from './draft';
import { LayoutEngine } from './layout-engine';
import { rebase } from './rebase';
import { resumed } from './resume';
import { outline, sampleDashboard, sampleDraft } from './sample-drafts';
import { tabToShow, withTabAt } from './tab-edits';
import { freeTabName } from './tab-names';

const places = ({ widgets }: ReturnType<typeof contentOf>) => widgets.map(({ id, tab, y }) => [id, tab, y]);

it('saves a dashboard without tabs as one', () => {
  const base = sampleDashboard(1, 'main=: a');
  expect(contentOf(draftOf(base), base)).toMatchObject({ tabs: [], allTabs: true, widgets: [{ tab: null }] });
});

it('names the tab of every widget, so that a new first tab does not take any', () => {
  const base = sampleDashboard(1, 'p=P: a', 'q=Q: b');
  expect(places(contentOf(withTabAt(draftOf(base), 'q', 0), base))).toEqual([
    ['b', 'q', null],
    ['a', 'p', null],
  ]);
});

it('pins only the tab that was rearranged, and gives a page the rows of its longest tab', () => {
  const base = { ...sampleDashboard(1, 'p=P: a', 'q=Q: b c'), layoutRows: 1 };
  const content = contentOf(sampleDraft('p=P: a', 'q=Q: c b'), base);
  expect(places(content)).toEqual([
    ['a', 'p', null],
    ['c', 'q', 0],
    ['b', 'q', 1],
  ]);
  expect(content.layoutRows).toBe(2);
});

it('names a tab after its title, in any script, and never as another', () => {
  const titles = ['Größe & Co.', '売上', '🙂', 'Sales'];
  expect(titles.map((title) => freeTabName(title, [{ name: 'SALES' }]))).toEqual([
    'größe-co',
    '売上',
    'tab',
    'sales-2',
  ]);
});

it('shows the tab on which a step can be seen', () => {
  const before = sampleDraft('p=P: a', 'q=Q: b');
  expect(tabToShow(before, sampleDraft('p=P: a', 'q=Q: b*'), 'p')).toBe('q');
  expect(tabToShow(before, sampleDraft('p=P:', 'q=Q: b a'), 'q')).toBe('q');
  expect(tabToShow(before, sampleDraft('p=P: a'), 'q')).toBe('p');
  expect(tabToShow(sampleDraft('p=P: a'), before, 'p')).toBe('q');
});

/** What a page that knows nothing of tabs stores after a change to the widget `a`. */
function storedWithoutTabs(read: Dashboard): StoredDraft {
  const stored = {
    base: { ...read, widgets: read.widgets.filter(({ tab }) => !tab) },
    draft: sampleDraft('main=: a*'),
  };
  return JSON.parse(
    JSON.stringify(stored, (key, value: unknown) => (key === 'tab' || key === 'tabs' ? undefined : value)),
  ) as StoredDraft;
}

it('adds the other tabs to a draft from a page that knew of none', () => {
  const current = sampleDashboard(1, 'p=P: a', 'q=Q: b');
  expect(outline(resumed(storedWithoutTabs(current), current).draft)).toEqual(['p=P: a*', 'q=Q: b']);
});

it('keeps such a draft at its version, so that saving it merges the tabs that came later', () => {
  const current = sampleDashboard(2, 'p=P: a', 'q=Q: b');
  const { base, draft } = resumed(storedWithoutTabs(sampleDashboard(1, 'main=: a')), current);
  expect(base.version).toBe(1);
  expect(outline(rebase(draftOf(base), draft, draftOf(current), () => new LayoutEngine(12, true)))).toEqual([
    'p=P: a*',
    'q=Q: b',
  ]);
});
