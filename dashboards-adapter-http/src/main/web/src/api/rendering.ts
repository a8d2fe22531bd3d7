import type { Placement, View } from './dashboard';

export interface RenderRequest {
  periodFrom?: string;
  periodTo?: string;
  periodToken?: string;
  locale: string;
  timeZone: string;
  filters: Record<string, string>;
  viewName?: string;
}

/** Which rows of a table to render; the widget's own configuration fills what is left out. */
export interface RowSelection {
  page?: number;
  sort?: string[];
}

export interface RenderedDashboard {
  renderedAt: string;
  period: { from: string; to: string } | null;
  timeZone: string;
  widgets: RenderedWidget[];
  /** These three are missing behind a public link. */
  views?: View[];
  layoutColumns?: number;
  layoutRowHeight?: number;
}

export interface RenderedWidget extends Placement {
  id: string;
  widgetType: string;
  emittedAt: string;
  refreshHint: 'Static' | 'Dynamic' | 'Realtime';
  status: 'Snapshot' | 'Unavailable' | 'Error';
  snapshot: { truncated?: boolean } | null;
  reasonLocalizationKey: string | null;
  detail: string | null;
  title: string;
  ignoredFilters: string[];
  /** Only in a preview. */
  unknownMembers?: UnknownMember[];
}

/** A member of a config that its kind does not read, as a dotted path, and the nearest name that it does. */
export interface UnknownMember {
  member: string;
  suggestion: string | null;
}
