import type { WidgetSpec } from '../../api/editing-api';
import type { LayoutEngine } from './layout-engine';
import { isSame, type Draft, type DraftWidget } from './draft';

/** Applies what I changed since `base` to what they saved. Where both changed the same thing, mine holds. */
export function rebase(base: Draft, mine: Draft, theirs: Draft, layoutEngine: LayoutEngine): Draft {
  const [before, my, their] = [byId(base), byId(mine), byId(theirs)];
  const theirAdditions = theirs.widgets.filter(({ id }) => !before.has(id));

  const kept = theirs.widgets.flatMap((widget) => {
    const [original, edited] = [before.get(widget.id), my.get(widget.id)];
    if (!original) return [widget];
    return edited ? [mergeWidget(original, edited, widget)] : [];
  });
  const added = mine.widgets.filter(
    (widget) =>
      !their.has(widget.id) &&
      !isSame(widget, before.get(widget.id)) &&
      // A save whose reply was lost comes back as theirs.
      !theirAdditions.some((other) => isSame({ ...other, id: widget.id }, widget)),
  );
  const placedByMe = mine.widgets.filter(
    ({ id, placement }) => !isSame(placement, before.get(id)?.placement),
  );
  return {
    name: pick(base.name, mine.name, theirs.name),
    defaultPeriod: pick(base.defaultPeriod, mine.defaultPeriod, theirs.defaultPeriod),
    timeZone: pick(base.timeZone, mine.timeZone, theirs.timeZone),
    widgets: layoutEngine.settle(
      [...kept, ...added],
      placedByMe.map(({ id }) => id),
    ),
  };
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
    placement: pick(base.placement, mine.placement, theirs.placement),
  };
}

const pick = <T>(base: T, mine: T, theirs: T) => (isSame(base, mine) ? theirs : mine);

const byId = ({ widgets }: Draft) => new Map(widgets.map((widget) => [widget.id, widget]));
