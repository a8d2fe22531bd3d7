import type { Tab } from '../../api/dashboard';
import { firstTab, hasTabs, isSame, widgetsOn, type Draft } from './draft';
import { hasTab } from './tab-edits';
import { freeTabName } from './tab-names';

/** The base and my draft, with their tabs renamed so that a name means the same tab there as in their draft. */
export function withTheirTabNames(base: Draft, mine: Draft, theirs: Draft): [base: Draft, mine: Draft] {
  const names = new Map<string, string>();
  if (isFirstTabRenamed(base, mine, theirs)) names.set(firstTab(base), firstTab(theirs));

  const taken: { name: string }[] = [...base.tabs, ...mine.tabs, ...theirs.tabs];
  for (const { name, title } of mine.tabs.filter(({ name }) => !hasTab(base, name))) {
    const namesake = theirs.tabs.find((tab) => tab.name === name);
    if (!namesake || (namesake.title === title && names.get(firstTab(base)) !== name)) continue;
    const free = freeTabName(title, taken);
    names.set(name, free);
    taken.push({ name: free });
  }

  const renamed = (draft: Draft): Draft => ({
    ...draft,
    tabs: draft.tabs.map((tab) => ({ ...tab, name: names.get(tab.name) ?? tab.name })),
    widgets: draft.widgets.map((widget) => ({ ...widget, tab: names.get(widget.tab) ?? widget.tab })),
  });
  return [renamed(base), renamed(mine)];
}

/** A dashboard without tabs has no name of its own for its grid, which is then the other side's first tab. */
function isFirstTabRenamed(base: Draft, mine: Draft, theirs: Draft): boolean {
  if (base.tabs.some(({ name }) => hasTab(theirs, name))) return false;
  if (!hasTabs(theirs)) return true;
  const hasOldWidget = widgetsOn(theirs, firstTab(theirs)).some(({ id }) =>
    base.widgets.some((old) => old.id === id),
  );
  return !hasTabs(base) && (hasOldWidget || !hasTabs(mine));
}

/** Every tab of either side, with merged titles. They are in my order if I changed it, and else in theirs. */
export function mergedTabs(base: Draft, mine: Draft, theirs: Draft): Tab[] {
  const sharedOrder = (one: Draft, other: Draft) =>
    one.tabs.map(({ name }) => name).filter((name) => hasTab(other, name));
  const [leading, following] = isSame(sharedOrder(base, mine), sharedOrder(mine, base))
    ? [theirs, mine]
    : [mine, theirs];
  const names = leading.tabs.map(({ name }) => name);
  let next = 0;
  for (const { name } of following.tabs) {
    if (!names.includes(name)) names.splice(next, 0, name);
    next = names.indexOf(name) + 1;
  }
  return names.map((name) => {
    const [before, my, their] = [base, mine, theirs].map((draft) => titleIn(draft, name));
    return { name, title: (my !== before && my) || their || my || before || '' };
  });
}

export const titleIn = ({ tabs }: Draft, name: string) => tabs.find((tab) => tab.name === name)?.title;
