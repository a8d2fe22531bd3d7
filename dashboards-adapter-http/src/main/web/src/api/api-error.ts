import type { Schemas } from './schemas';

/** A request that failed. `status` is 0 when the server could not be reached. */
export class ApiError extends Error {
  constructor(
    readonly status: number,
    readonly detail: string | null = null,
    readonly retryAfterSeconds: number | null = null,
    /** The members of the request that the server found fault with. */
    readonly invalidMembers: string[] = [],
  ) {
    super(detail ?? `HTTP ${status}`);
  }

  static async from(response: Response): Promise<ApiError> {
    // The APIs never redirect, so this is the host's login sending a signed-out viewer to its form.
    if (response.type === 'opaqueredirect') return new ApiError(401);
    // A proxy in front of the server may answer with anything.
    const problem = (await response.json().catch(() => null)) as Problem | null;
    const faults = Object.values(problem?.errors ?? {}).flat();
    const detail = faults.length > 0 ? faults.join(' ') : (problem?.detail ?? problem?.message);
    return new ApiError(
      response.status,
      detail ?? null,
      Number(response.headers.get('Retry-After')) || null,
      Object.keys(problem?.errors ?? {}),
    );
  }
}

export const isNotFound = (error: unknown) => error instanceof ApiError && error.status === 404;

/** Whether the host's login refused a request before it reached the APIs, whose own 401 always has a hint. */
export const isStoppedByLogin = (error: unknown) =>
  error instanceof ApiError && error.status === 401 && !error.detail;

/** Whether someone may have deleted the dashboard, or the tab or widget that was asked for. */
export const isGone = (error: unknown) =>
  isNotFound(error) || (error instanceof ApiError && error.invalidMembers.includes('viewName'));

/** The Grafana-style routes have `message` in place of `detail`. */
type Problem = Partial<Schemas['Problem'] & Pick<Schemas['GrafanaError'], 'message'>>;
