import { html, nothing, type ReactiveControllerHost } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { WidgetSpec } from '../api/editing-api';
import type { Palette, PaletteKind } from '../api/palette';
import { gapOf } from '../dashboard/grid-geometry';
import { newWidgetId, type DraftWidget } from './draft/draft';
import type { Size } from './draft/layout-engine';
import { figureHeight, initialSize } from './draft/widget-sizes';
import type { EditSession } from './edit-session';
import './form/widget-dialog';
import type { PickerEntry } from './picker/picker-entries';
import './picker/widget-picker';
import type { Previews } from './preview/previews';

export interface WidgetBeingEdited {
  widget: DraftWidget;
  /** The title in words; missing for a widget that is not in the draft yet. */
  title?: string;
  /** The chart type or display that a new widget starts with. */
  options?: PickerEntry['options'];
}

/** Shows the widget picker and the widget form, and applies their result to the draft. */
export class WidgetDialogs {
  private open?: 'picker' | WidgetBeingEdited;

  constructor(
    private readonly host: Pick<ReactiveControllerHost, 'requestUpdate'>,
    private readonly editing: EditSession,
    private readonly placed: (widgetId: string) => void,
  ) {}

  show(open?: 'picker' | WidgetBeingEdited): void {
    this.open = open;
    this.host.requestUpdate();
  }

  render(palette: Palette, previews: Previews) {
    const { open } = this;
    const { layoutColumns, layoutRowHeight } = this.editing.base;
    if (!open) return nothing;
    if (open === 'picker')
      return html`<dash-widget-picker
        .kinds=${palette.kinds}
        .columns=${layoutColumns}
        @closed=${({ detail: entry }: CustomEvent<PickerEntry | null>) => this.show(entry ? { widget: this.newWidget(entry.kind, palette), options: entry.options } : undefined)}
      ></dash-widget-picker>`;
    const gap = gapOf(layoutRowHeight);
    // A form reads its widget once, so another widget needs another element.
    return keyed(
      open,
      html`<dash-widget-dialog
        .palette=${palette}
        .previews=${previews}
        .original=${open.widget.spec}
        .shownTitle=${open.title}
        .startOptions=${open.options}
        .heightOf=${(spec: WidgetSpec) => this.sizeFor(open, spec, palette).height * (layoutRowHeight + gap) - gap}
        @closed=${({ detail: spec }: CustomEvent<WidgetSpec | null>) => this.finish(open, spec, palette)}
      ></dash-widget-dialog>`,
    );
  }

  private newWidget(kind: PaletteKind, { queries }: Palette): DraftWidget {
    const { layoutEngine, base, draft, tab, widgets } = this.editing;
    // The next widget is most likely about the same data as the last.
    const lastQuery = draft.widgets.findLast(({ spec }) =>
      queries.some(({ name }) => name === spec.queryName),
    )?.spec.queryName;
    const likelyQuery = lastQuery ?? (queries.length === 1 ? queries[0]?.name : undefined);
    const alwaysNeedsQuery =
      kind.widgetType === 'Kpi' ||
      kind.settings.some(({ type, when }) => type === 'query' && when.length === 0);
    return {
      id: newWidgetId(),
      tab,
      placement: layoutEngine.firstFree(widgets, initialSize(kind, base)),
      spec: {
        widgetType: kind.widgetType,
        titleLocalizationKey: kind.label,
        configJson: '{}',
        metricName: null,
        queryName: (alwaysNeedsQuery && likelyQuery) || null,
        requiredPermission: null,
      },
    };
  }

  /** A stored widget keeps its size, unless it becomes something that needs more room. */
  private sizeFor({ widget, title }: WidgetBeingEdited, spec: WidgetSpec, { kinds }: Palette): Size {
    const goodSize = (of: WidgetSpec): Size => {
      const kind = kinds.find(({ widgetType }) => widgetType === of.widgetType);
      if (!kind) return { width: widget.placement.width, height: widget.placement.height };
      return initialSize(
        of.widgetType === 'Kpi' ? { ...kind, height: figureHeight(of) } : kind,
        this.editing.base,
      );
    };
    const [before, now] = [goodSize(widget.spec), goodSize(spec)];
    const grown = (side: keyof Size) =>
      Math.max(widget.placement[side], now[side] > before[side] ? now[side] : 0);
    return title === undefined ? now : { width: grown('width'), height: grown('height') };
  }

  private finish(edited: WidgetBeingEdited, spec: WidgetSpec | null, palette: Palette) {
    this.show();
    if (!spec) return;
    const { widget } = edited;
    const { layoutEngine, widgets: before } = this.editing;
    const size = this.sizeFor(edited, spec, palette);
    const widgets = before.some(({ id }) => id === widget.id)
      ? before.map((each) =>
          each.id === widget.id ? { ...each, spec, placement: { ...each.placement, ...size } } : each,
        )
      : [...before, { ...widget, spec, placement: layoutEngine.firstFree(before, size) }];
    this.editing.changeWidgets(layoutEngine.settle(widgets));
    this.placed(widget.id);
  }
}
