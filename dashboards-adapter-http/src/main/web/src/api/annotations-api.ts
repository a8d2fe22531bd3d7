import type { BearerToken } from './bearer-token';
import type { RenderRequest } from './rendering';
import { call, queryOf, send } from './transport';

/** Times are epoch milliseconds. A point ends when it starts. */
export interface Annotation {
  id: number;
  time: number;
  timeEnd: number;
  text: string;
  tags: string[];
}

type Bounds = Pick<RenderRequest, 'periodFrom' | 'periodTo'>;

const MOST_ANNOTATIONS = 1000;

/** A render's period, as the annotation routes take it. */
export function epochBounds({ periodFrom, periodTo }: Bounds): { from?: number; to?: number } {
  return periodFrom && periodTo ? { from: Date.parse(periodFrom), to: Date.parse(periodTo) } : {};
}

export function listAnnotations(
  dashboardUID: string,
  bounds: Bounds = {},
  bearer?: BearerToken,
): Promise<Annotation[]> {
  return call(
    'GET',
    `api/annotations${queryOf({ dashboardUID, ...epochBounds(bounds), limit: MOST_ANNOTATIONS })}`,
    undefined,
    { bearer },
  );
}

export async function addAnnotation(dashboardUID: string, annotation: Omit<Annotation, 'id'>): Promise<void> {
  await send('POST', 'api/annotations', { dashboardUID, ...annotation });
}

export async function deleteAnnotation({ id }: Annotation): Promise<void> {
  await send('DELETE', `api/annotations/${id}`);
}
