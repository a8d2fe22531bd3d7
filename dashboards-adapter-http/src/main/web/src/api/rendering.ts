import type { Schemas, WithoutNulls } from './schemas';

type RequestMembers = WithoutNulls<Schemas['RenderRequest']>;

/** The pages always send a locale, a zone and filters, whose values are text. */
export interface RenderRequest extends Omit<RequestMembers, keyof RowSelection> {
  locale: string;
  timeZone: string;
  filters: Record<string, string>;
}

/** Which rows of a table, or values of a control, to render; the widget's own configuration fills what is left out. */
export type RowSelection = Pick<RequestMembers, 'page' | 'sort' | 'search'>;

/** A public link's render has fewer members. */
export type RenderedDashboard = Schemas['PublicRender'] & Partial<Schemas['RenderedDashboard']>;

export type RenderedWidget = Schemas['RenderedWidget'];

/** One figure of a widget, whose rows are asked for. */
export type FigureRef = Pick<Schemas['RowsRequest'], 'keys' | 'totalOver' | 'measure'>;

export type ExportFormat = 'csv' | 'xlsx';

/** A member of a config that its kind does not read, as a dotted path, and the nearest name that it does. */
export type UnknownMember = Schemas['UnknownMember'];
