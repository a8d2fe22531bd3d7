import type { RegionalSettings } from '../format/regional-settings';

export const TIMEOUT_MILLISECONDS = 10_000;
export const MAX_BYTES = 1_000_000;

export class AppFailure extends Error {
  constructor(readonly reason: 'unreachable' | 'slow' | 'refused' | 'tooLarge' | 'malformed') {
    super(reason);
  }
}

/** Fetches from an app, within bounds and without credentials: cookies ignore ports, so ours could go along. */
export async function fetchFromApp(
  url: string,
  signal: AbortSignal,
  headers: HeadersInit = {},
): Promise<Blob> {
  const request = new AbortController();
  const timer = setTimeout(() => request.abort(new AppFailure('slow')), TIMEOUT_MILLISECONDS);
  signal.addEventListener('abort', () => request.abort(), { once: true });
  try {
    const response = await fetch(url, {
      headers,
      credentials: 'omit',
      referrerPolicy: 'no-referrer',
      signal: request.signal,
    });
    if (!response.ok) throw new AppFailure('refused');
    return await boundedBody(response);
  } catch (error) {
    const cause: unknown = request.signal.reason ?? error;
    request.abort();
    throw cause instanceof AppFailure ? cause : new AppFailure('unreachable');
  } finally {
    clearTimeout(timer);
  }
}

export async function fetchAppJson(
  url: string | undefined,
  { locale, timeZone }: RegionalSettings,
  signal: AbortSignal,
): Promise<unknown> {
  if (!url) throw new AppFailure('unreachable');
  const headers = { Accept: 'application/json', 'Accept-Language': locale, 'x-dv-timezone': timeZone };
  const text = await (await fetchFromApp(url, signal, headers)).text();
  try {
    return JSON.parse(text);
  } catch {
    throw new AppFailure('malformed');
  }
}

async function boundedBody({ body, headers }: Response): Promise<Blob> {
  const chunks: BlobPart[] = [];
  let size = 0;
  await body?.pipeTo(
    new WritableStream({
      write(chunk: Uint8Array<ArrayBuffer>) {
        size += chunk.length;
        if (size > MAX_BYTES) throw new AppFailure('tooLarge');
        chunks.push(chunk);
      },
    }),
  );
  return new Blob(chunks, { type: headers.get('Content-Type') ?? '' });
}
