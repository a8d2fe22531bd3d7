import type { BearerToken } from './bearer-token';
import type { RenderRequest } from './rendering';
import type { Schemas } from './schemas';
import { call, queryOf, send } from './transport';

/** The members that a public link also gives. Times are epoch milliseconds. */
export type Annotation = Schemas['PublicAnnotation'];

type Bounds = Pick<RenderRequest, 'periodFrom' | 'periodTo'>;

const MAX_ANNOTATIONS = 1000;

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
    `api/annotations${queryOf({ dashboardUID, ...epochBounds(bounds), limit: MAX_ANNOTATIONS })}`,
    undefined,
    { bearer },
  );
}

export async function addAnnotation(dashboardUID: string, annotation: Omit<Annotation, 'id'>): Promise<void> {
  await send('POST', 'api/annotations', {
    dashboardUID,
    ...annotation,
  } satisfies Schemas['AnnotationRequest']);
}

export async function deleteAnnotation({ id }: Annotation): Promise<void> {
  await send('DELETE', `api/annotations/${id}`);
}
