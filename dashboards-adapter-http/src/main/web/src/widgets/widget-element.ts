import { property } from 'lit/decorators.js';
import type { Annotation } from '../api/annotations-api';
import type { RenderedWidget, RowSelection } from '../api/rendering';
import type { MapProvider } from '../api/viewer';
import type { CrossFilter } from '../filters/cross-filter';
import type { RegionalSettings } from '../format/regional-settings';
import { LocalizedElement } from '../language/localized-element';
import type { DayRange } from '../period/period';
import type { Steering } from './control/steering';
import type { FigureRows } from './figures/figure';

export interface WidgetContext {
  settings: RegionalSettings;
  /** The host's tile providers; with none, maps use the offline base map. */
  mapProviders: MapProvider[];
  sortable: boolean;
  /** Missing where a click cannot filter the dashboard. */
  crossFilter?: CrossFilter;
  /** Missing where controls cannot steer the dashboard. */
  steering?: Steering;
  /** Missing where the viewer cannot choose the period. */
  setPeriod?: (days: DayRange) => void;
  /** The field that the dashboard's period narrows in this widget. */
  periodField?: string;
  /** Missing unless the viewer may see the rows behind this widget's figures. */
  showRows?: (figure: FigureRows) => void;
  /** Set on a wall display, where nothing can be operated. */
  isDisplayOnly?: boolean;
}

export interface ImageHeading {
  title: string;
  caption: string;
}

/** Draws the snapshot of one kind of widget. The tile around it owns the title, the actions and all requests. */
export abstract class WidgetElement<Snapshot = unknown> extends LocalizedElement {
  @property({ attribute: false }) widgetType = '';
  @property({ attribute: false }) snapshot!: Snapshot;
  @property({ attribute: false }) context!: WidgetContext;
  @property({ attribute: false }) annotations?: Annotation[];
  /** The widget's title, for naming what is drawn. */
  @property({ attribute: false }) label = '';
  /** Set while the viewer wants the table alternative of a kind that has one. */
  @property({ attribute: false }) asTable = false;
  /** Renders the widget once more, without changing what the tile shows. */
  renderWith?: (rows: RowSelection, signal: AbortSignal) => Promise<RenderedWidget | undefined>;
  /** Starts to load what it would need to draw a snapshot. */
  preload?(snapshot: Snapshot, context: WidgetContext): void;
  /** Whether it shows a drawing now that `toImage` can save. */
  get hasImage(): boolean {
    return false;
  }
  toImage?(heading: ImageHeading): Promise<Blob>;
  /** Stores this instance's settings. Missing unless the viewer may. */
  @property({ attribute: false }) saveSettings?: (settings: unknown) => Promise<void>;
}
