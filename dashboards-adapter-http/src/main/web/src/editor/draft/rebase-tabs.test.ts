import { expect, it } from 'vitest';
import { widgetsOn, type Draft } from './draft';
import { LayoutEngine, overlap } from './layout-engine';
import { rebase } from './rebase';
import { outline, sampleDraft } from './sample-drafts';
import { withoutTab, withTabAt, withWidgetMoved } from './tab-edits';
import { freeTabName } from './tab-names';

const engines = () => new LayoutEngine(12, true);
const drafted = (text: string) => sampleDraft(...text.split(' | '));

it.each([
  [
    'both add a tab to a dashboard without any',
    'main=: a',
    'main=: a | x=X: x1',
    'main=M: a | y=Y: y1',
    'main=M: a | x=X: x1 | y=Y: y1',
  ],
  [
    'they name the first tab otherwise',
    'main=: a',
    'main=: a* b',
    'one=One: a | y=Y: y1',
    'one=One: a* b | y=Y: y1',
  ],
  ['they put a new tab first', 'main=: a', 'main=: a b', 'y=Y: y1 | main=M: a', 'y=Y: y1 | main=M: a b'],
  [
    'two new tabs have one name',
    'p=P: a',
    'p=P: a | x=Mine: x1',
    'p=P: a | x=Theirs: y1',
    'p=P: a | mine=Mine: x1 | x=Theirs: y1',
  ],
  [
    'I order and they rename',
    'p=P: a | q=Q: b',
    'q=Q: b | p=P: a',
    'p=P2: a | q=Q: b | y=Y:',
    'q=Q: b | y=Y: | p=P2: a',
  ],
  [
    'they move a widget that I change',
    'p=P: a b | q=Q:',
    'p=P: b a* | q=Q:',
    'p=P: b | q=Q: a',
    'p=P: b | q=Q: a*',
  ],
  ['they delete a tab that I leave alone', 'p=P: a | q=Q: b', 'p=P: a* | q=Q: b', 'p=P: a', 'p=P: a*'],
  [
    'they delete a tab that I work on',
    'p=P: a | q=Q: b c',
    'p=P: a | q=Q: b* c',
    'p=P: a',
    'p=P: a | q=Q: b* c',
  ],
  ['they add to a tab that I delete', 'p=P: a | q=Q: b', 'p=P: a', 'p=P: a | q=Q: b y1', 'p=P: a | q=Q: y1'],
  [
    'they take a widget off a tab that I delete',
    'p=P: a | q=Q: b c',
    'p=P: a',
    'p=P: a b | q=Q: c',
    'p=P: a b',
  ],
  ['each deletes the tab that the other keeps', 'p=P: a | q=Q: b', 'p=P: a', 'q=Q: b', 'p=P: a'],
  ['they go back to no tabs', 'p=P: a | q=Q: b', 'p=P: a* | q=Q: b', 'main=: a', 'main=: a*'],
  [
    'they go back to no tabs while I use one',
    'p=P: a | q=Q: b',
    'p=P: a | q=Q: b*',
    'main=: a',
    'main=P: a | q=Q: b*',
  ],
])('merges when %s', (_, base, mine, theirs, merged) => {
  expect(outline(rebase(drafted(base), drafted(mine), drafted(theirs), engines)).join(' | ')).toBe(merged);
});

it('adds no tab twice after a save whose reply was lost', () => {
  const mine = drafted('main=M: a | x=X: b');
  const saved = {
    ...mine,
    widgets: mine.widgets.map((widget) => ({ ...widget, id: widget.id.replace('b', 'stored') })),
  };
  expect(rebase(drafted('main=: a'), mine, saved, engines)).toEqual(saved);
});

/** Makes a few edits of every kind. The author's mark goes into the title of each widget that they add or change. */
function edited(start: Draft, mark: string, below: (limit: number) => number): Draft {
  let draft = start;
  for (let step = below(6); step > 0; step--) {
    const { tabs, widgets } = draft;
    const [tab, widget] = [tabs[below(tabs.length)]?.name ?? '', widgets[below(widgets.length)]];
    const title = `${mark}${step}`;
    const edits = [
      () => ({
        ...draft,
        tabs: [...tabs, { name: freeTabName('new', [...tabs, ...start.tabs]), title }],
      }),
      () => ({ ...draft, tabs: tabs.map((each) => (each.name === tab ? { ...each, title } : each)) }),
      () => withTabAt(draft, tab, below(tabs.length)),
      () => (tabs.length > 1 ? withoutTab(draft, tab) : draft),
      () => (widget && widget.tab !== tab ? withWidgetMoved(draft, widget, tab, engines) : draft),
      () => ({
        ...draft,
        widgets: widgets.map((each) =>
          each === widget ? { ...each, spec: { ...each.spec, titleLocalizationKey: title } } : each,
        ),
      }),
      () => {
        const placement = engines().firstFree(widgetsOn(draft, tab), { width: 12, height: 1 });
        return {
          ...draft,
          widgets: [
            ...widgets,
            ...drafted(`${tab}=: ${title}`).widgets.map((added) => ({ ...added, placement })),
          ],
        };
      },
    ];
    draft = edits[below(edits.length)]?.() ?? draft;
  }
  return draft;
}

it('loses no edit and leaves valid tabs, whatever both have done', () => {
  let seed = 1;
  const below = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
  for (let round = 0; round < 3000; round++) {
    const base = drafted(round % 3 ? 'p=P: a b | q=Q: c d | r=R:' : 'main=: a b c');
    const [mine, theirs] = [edited(base, 'my', below), edited(base, 'their', below)];
    const { tabs, widgets } = rebase(base, mine, theirs, engines);
    const titles = [
      ...tabs.map(({ title }) => title),
      ...widgets.map(({ spec }) => spec.titleLocalizationKey),
    ];
    const wanted = [
      ...[
        ...mine.tabs.map(({ title }) => title),
        ...mine.widgets.map(({ spec }) => spec.titleLocalizationKey),
      ].filter((title) => title.startsWith('my')),
      // Their first tab may be the old grid, for which my title wins.
      ...theirs.tabs
        .slice(1)
        .filter(({ name }) => name.startsWith('new'))
        .map(({ title }) => title),
    ];
    const faults = {
      lostTitles: wanted.filter((title) => !titles.includes(title)),
      lostWidgets: theirs.widgets.filter(
        ({ id }) => id.startsWith('their') && !widgets.some((kept) => kept.id === id),
      ),
      withoutTab: widgets.filter(({ tab }) => tabs.filter(({ name }) => name === tab).length !== 1),

      overlapping: widgets.filter((one) =>
        widgetsOn({ widgets }, one.tab).some(
          (other) => one !== other && overlap(one.placement, other.placement),
        ),
      ),
    };
    const story = JSON.stringify([base, mine, theirs].map(outline));
    expect(
      Object.entries(faults).filter(([, found]) => found.length > 0),
      story,
    ).toEqual([]);
    expect(tabs.length, story).toBeGreaterThan(0);
  }
});
