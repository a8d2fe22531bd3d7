import { ApiError } from './api-error';
import type { BearerToken } from './bearer-token';
import { parseExactJson } from './exact-json';
import { serverOrigin, serverUrl } from './server-url';

export interface CallOptions {
  signal?: AbortSignal;
  /** Skips the server's cached results. */
  fresh?: boolean;
  /** Refuses a write, with 412, unless the dashboard is still at this version. */
  ifVersion?: number;
  /** Without one, the browser's cookies say who calls. */
  bearer?: BearerToken;
  /** For a route of the host's that answers with a redirect when it succeeds. */
  followsRedirects?: boolean;
}

/** Rejects with an {@link ApiError} unless it was aborted. A relative URL is below the server's base. */
export async function send(
  method: string,
  url: string,
  body?: object,
  { signal, fresh, ifVersion, bearer, followsRedirects }: CallOptions = {},
): Promise<Response> {
  const init = (token?: string): RequestInit => ({
    method,
    headers: {
      ...(token && { Authorization: `Bearer ${token}` }),
      // Tells a host's login not to open a password dialog, and not to come back to this URL after a sign-in.
      ...(!token && serverOrigin() === location.origin && { 'X-Requested-With': 'XMLHttpRequest' }),
      ...(body && { 'Content-Type': 'application/json' }),
      ...(fresh && { 'Cache-Control': 'no-cache' }),
      ...(ifVersion !== undefined && { 'If-Match': `"${ifVersion}"` }),
    },
    body: body && JSON.stringify(body),
    cache: method === 'GET' ? 'no-store' : 'default',
    redirect: followsRedirects ? 'follow' : 'manual',
    signal,
  });
  const attempt = (token?: string) =>
    fetch(serverUrl(url), init(token)).catch((cause: unknown) => {
      throw signal?.aborted ? cause : new ApiError(0);
    });
  const response = await (bearer ? bearer.authorize(attempt) : attempt());
  if (!response.ok) throw await ApiError.from(response);
  return response;
}

export async function call<T>(method: string, url: string, body?: object, options?: CallOptions): Promise<T> {
  const response = await send(method, url, body, options);
  return parseExactJson(await response.text()) as T;
}

/** The query string of the parameters that have a value. */
export function queryOf(parameters: Record<string, string | number | undefined>): string {
  const given = Object.entries(parameters).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, String(value)]],
  );
  return given.length > 0 ? `?${new URLSearchParams(given)}` : '';
}
