import { epochBounds, type Annotation } from './annotations-api';
import { renderApi, type RenderApi } from './render-api';
import type { RenderRequest } from './rendering';
import { call, queryOf } from './transport';

export interface PublicDashboard {
  dashboard: { title: string; layoutColumns: number; layoutRowHeight: number; panels: PublicPanel[] };
  meta: {
    timeSelectionEnabled: boolean;
    annotationsEnabled: boolean;
    defaultPeriod: string | null;
    timeZone: string;
  };
}

interface PublicPanel {
  id: string;
  type: string;
  title: string;
  gridPos: { x: number; y: number; w: number; h: number };
}

const pathOf = (token: string) => `api/public/dashboards/${encodeURIComponent(token)}`;

export function readPublicDashboard(token: string, locale: string): Promise<PublicDashboard> {
  return call('GET', pathOf(token) + queryOf({ locale }));
}

export function publicRenders(token: string): RenderApi {
  return renderApi(pathOf(token));
}

export function listPublicAnnotations(token: string, request: RenderRequest): Promise<Annotation[]> {
  const query = queryOf({ ...epochBounds(request), periodToken: request.periodToken });
  return call('GET', `${pathOf(token)}/annotations${query}`);
}
