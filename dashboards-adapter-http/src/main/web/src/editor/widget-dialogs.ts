import { html, nothing, type ReactiveControllerHost } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import type { WidgetSpec } from '../api/editing-api';
import type { Palette, PaletteKind } from '../api/palette';
import { gapOf } from '../dashboard/grid-geometry';
import { newWidgetId, type DraftWidget } from './draft/draft';
import { initialSize } from './draft/widget-sizes';
import type { EditSession } from './edit-session';
import './form/widget-dialog';
import './picker/widget-picker';
import type { Previews } from './preview/previews';

export interface WidgetBeingEdited {
  widget: DraftWidget;
  /** The title in words; missing for a widget that is not in the draft yet. */
  title?: string;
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
        @closed=${({ detail: kind }: CustomEvent<PaletteKind | null>) => this.show(kind ? { widget: this.newWidget(kind, palette) } : undefined)}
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
        .tileHeight=${open.widget.placement.height * (layoutRowHeight + gap) - gap}
        @closed=${({ detail: spec }: CustomEvent<WidgetSpec | null>) => this.finish(open, spec)}
      ></dash-widget-dialog>`,
    );
  }

  private newWidget(kind: PaletteKind, { queries }: Palette): DraftWidget {
    const { layoutEngine, base, draft } = this.editing;
    // The next widget is most likely about the same data as the last.
    const lastQuery = draft.widgets.findLast(({ spec }) =>
      queries.some(({ name }) => name === spec.queryName),
    )?.spec.queryName;
    const likelyQuery = lastQuery ?? (queries.length === 1 ? queries[0]?.name : undefined);
    const alwaysNeedsQuery = kind.settings.some(({ type, when }) => type === 'query' && when.length === 0);
    return {
      id: newWidgetId(),
      placement: layoutEngine.firstFree(draft.widgets, initialSize(kind, base)),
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

  private finish({ widget }: WidgetBeingEdited, spec: WidgetSpec | null) {
    this.show();
    if (!spec) return;
    const { layoutEngine, draft } = this.editing;
    const widgets = draft.widgets.some(({ id }) => id === widget.id)
      ? draft.widgets
      : [...draft.widgets, widget];
    this.editing.change({
      widgets: layoutEngine.settle(widgets.map((each) => (each.id === widget.id ? { ...each, spec } : each))),
    });
    this.placed(widget.id);
  }
}
