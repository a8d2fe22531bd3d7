import { html, nothing } from 'lit';
import type { WidgetTile } from '../widget-tile';
import type { WidgetContext } from '../widget-element';
import { scopeOf } from '../widget-scope';
import type { FigureRows } from './figure';
import './rows-dialog';
import type { OpenedFigure } from './rows-dialog';

/** Lets a tile's widget show the rows behind its figures, where the server has them. */
export class DetailRows {
  private opened?: OpenedFigure;
  private given?: WidgetContext;
  private own?: WidgetContext;

  constructor(private readonly tile: WidgetTile) {}

  /** The dashboard's context with what only this widget can do. It stays the same object, or the widget would redraw. */
  get context(): WidgetContext {
    const { context, source, widget } = this.tile;
    const { periodField, hasDetailRows } = widget ?? {};
    const showRows = hasDetailRows && source?.behind && !context.isDisplayOnly ? this.show : undefined;
    if (
      !this.own ||
      context !== this.given ||
      showRows !== this.own.showRows ||
      periodField !== this.own.periodField
    )
      this.own = { ...context, showRows, periodField };
    this.given = context;
    return this.own;
  }

  dialog() {
    if (!this.opened) return nothing;
    return html`<dash-rows-dialog
      .figure=${this.opened}
      @rows-close=${() => this.set(undefined)}
    ></dash-rows-dialog>`;
  }

  private readonly show = (figure: FigureRows) => {
    const { tile } = this;
    const source = tile.source?.behind?.(figure.ref);
    if (!tile.widget || !source) return;
    const context = { settings: tile.context.settings, mapProviders: [], sortable: true };
    this.set({
      ...figure,
      widgetId: tile.widget.id,
      title: tile.ariaLabel ?? '',
      scope: scopeOf(tile),
      source,
      context,
    });
  };

  private set(opened: OpenedFigure | undefined) {
    this.opened = opened;
    this.tile.requestUpdate();
  }
}
