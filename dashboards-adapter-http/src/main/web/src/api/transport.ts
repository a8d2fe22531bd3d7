import { ApiError } from './api-error';
import { parseExactJson } from './exact-json';

export interface CallOptions {
  signal?: AbortSignal;
  /** Skips the server's cached results. */
  fresh?: boolean;
  /** Refuses a write, with 412, unless the dashboard is still at this version. */
  ifVersion?: number;
}

/** Rejects with an {@link ApiError} unless it was aborted. A relative URL is below the document's base. */
export async function send(
  method: string,
  url: string,
  body?: object,
  { signal, fresh, ifVersion }: CallOptions = {},
): Promise<Response> {
  const init: RequestInit = {
    method,
    headers: {
      ...(body && { 'Content-Type': 'application/json' }),
      ...(fresh && { 'Cache-Control': 'no-cache' }),
      ...(ifVersion !== undefined && { 'If-Match': `"${ifVersion}"` }),
    },
    body: body && JSON.stringify(body),
    cache: method === 'GET' ? 'no-store' : 'default',
    signal,
  };
  const response = await fetch(url, init).catch((cause: unknown) => {
    throw signal?.aborted ? cause : new ApiError(0);
  });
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
