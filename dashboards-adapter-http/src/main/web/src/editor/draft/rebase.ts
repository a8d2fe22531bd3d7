import type { WidgetSpec } from '../../api/editing-api';
import { firstTab, hasTabs, isSame, widgetsOn, type Draft, type DraftWidget } from './draft';
import { mergedTabs, titleIn, withTheirTabNames } from './rebase-tabs';
import { hasTab, withWidgetsOn, type LayoutEngines } from './tab-edits';

/** Applies what I changed since `original` to what they saved. Where both changed the same thing, mine holds. */
export function rebase(original: Draft, edited: Draft, theirs: Draft, engines: LayoutEngines): Draft {
  const [base, mine] = withTheirTabNames(original, edited, theirs);
  const before = byId(base);
  const revived = revivedTabs(base, mine, theirs);
  const widgets = mergedWidgets(base, mine, theirs, revived);
  const isWanted = (tab: string) =>
    !hasTab(base, tab) || (hasTab(mine, tab) && hasTab(theirs, tab)) || revived.includes(tab);
  // A tab that I deleted stays for the widgets that they have put on it.
  const tabs = mergedTabs(base, mine, theirs).filter(
    ({ name }) => isWanted(name) || widgetsOn({ widgets }, name).length > 0,
  );
  const merged: Draft = {
    name: pick(base.name, mine.name, theirs.name),
    defaultPeriod: pick(base.defaultPeriod, mine.defaultPeriod, theirs.defaultPeriod),
    timeZone: pick(base.timeZone, mine.timeZone, theirs.timeZone),
    tabs: tabs.length === 1 && !hasTabs(theirs) && isSame(base.tabs, mine.tabs) ? theirs.tabs : tabs,
    widgets,
  };
  const placedByMe = mine.widgets
    .filter(
      ({ id, tab, placement }) =>
        tab !== before.get(id)?.tab || !isSame(placement, before.get(id)?.placement),
    )
    .map(({ id }) => id);
  return tabs.reduce(
    (draft, { name }) => withWidgetsOn(draft, name, engines(name).settle(widgetsOn(draft, name), placedByMe)),
    merged,
  );
}

/** The tabs that they deleted and that come back whole, because I worked on them or have no other. */
function revivedTabs(base: Draft, mine: Draft, theirs: Draft): string[] {
  const before = byId(base);
  const deleted = mine.tabs
    .map(({ name }) => name)
    .filter((name) => hasTab(base, name) && !hasTab(theirs, name));
  const workedOn = deleted.filter(
    (tab) =>
      titleIn(mine, tab) !== titleIn(base, tab) ||
      widgetsOn(mine, tab).some((widget) => !isSame(widget, before.get(widget.id))),
  );
  return workedOn.length === 0 && deleted.length === mine.tabs.length ? [firstTab(mine)] : workedOn;
}

function mergedWidgets(base: Draft, mine: Draft, theirs: Draft, revivedTabs: string[]): DraftWidget[] {
  const [before, my, their] = [byId(base), byId(mine), byId(theirs)];
  const theirAdditions = theirs.widgets.filter(({ id }) => !before.has(id));
  const kept = theirs.widgets.flatMap((widget) => {
    const [original, edited] = [before.get(widget.id), my.get(widget.id)];
    if (!original) return [widget];
    if (edited) return [mergeWidget(original, edited, widget)];
    const hasLeftDeletedTab = !hasTab(mine, original.tab) && widget.tab !== original.tab;
    return hasLeftDeletedTab ? [widget] : [];
  });
  const added = mine.widgets.filter(
    (widget) =>
      !their.has(widget.id) &&
      (revivedTabs.includes(widget.tab) || !isSame(widget, before.get(widget.id))) &&
      // A save whose reply was lost comes back as theirs.
      !theirAdditions.some((other) => isSame({ ...other, id: widget.id }, widget)),
  );
  return [...kept, ...added];
}

function mergeWidget(base: DraftWidget, mine: DraftWidget, theirs: DraftWidget): DraftWidget {
  // A config makes sense only with its own query, so all but the title goes together.
  const untitled = ({ spec }: DraftWidget): WidgetSpec => ({ ...spec, titleLocalizationKey: '' });
  const title = ({ spec }: DraftWidget) => spec.titleLocalizationKey;
  return {
    id: theirs.id,
    spec: {
      ...pick(untitled(base), untitled(mine), untitled(theirs)),
      titleLocalizationKey: pick(title(base), title(mine), title(theirs)),
    },
    ...mergePlace(base, mine, theirs),
  };
}

/** A column and a row mean something only on their own tab, while a size does on any. */
function mergePlace(
  base: DraftWidget,
  mine: DraftWidget,
  theirs: DraftWidget,
): Pick<DraftWidget, 'tab' | 'placement'> {
  if (mine.tab === theirs.tab)
    return { tab: mine.tab, placement: pick(base.placement, mine.placement, theirs.placement) };
  const { tab, placement } = mine.tab === base.tab ? theirs : mine;
  const size = ({ placement: { width, height } }: DraftWidget) => ({ width, height });
  return { tab, placement: { ...placement, ...pick(size(base), size(mine), size(theirs)) } };
}

const pick = <T>(base: T, mine: T, theirs: T) => (isSame(base, mine) ? theirs : mine);

const byId = ({ widgets }: Draft) => new Map(widgets.map((widget) => [widget.id, widget]));
