import { epochBounds, type Annotation } from './annotations-api';
import { renderApi, type WidgetRenderApi } from './render-api';
import type { RenderRequest } from './rendering';
import type { Schemas } from './schemas';
import { call, queryOf } from './transport';

export type PublicDashboard = Schemas['PublicPage'];

const pathOf = (token: string) => `api/public/dashboards/${encodeURIComponent(token)}`;

export function readPublicDashboard(token: string, locale: string): Promise<PublicDashboard> {
  return call('GET', pathOf(token) + queryOf({ locale, allTabs: 'true' }));
}

export function publicRenders(token: string): WidgetRenderApi {
  return renderApi(pathOf(token));
}

export function listPublicAnnotations(token: string, request: RenderRequest): Promise<Annotation[]> {
  const query = queryOf({ ...epochBounds(request), periodToken: request.periodToken });
  return call('GET', `${pathOf(token)}/annotations${query}`);
}
