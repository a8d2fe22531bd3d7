import { createParser } from 'eventsource-parser';
import type { BearerToken } from './bearer-token';
import type { DashboardState } from './dashboard';
import { parseExactJson } from './exact-json';
import type { RenderedWidget, RenderRequest } from './rendering';
import { queryOf, send } from './transport';

/** The server sends something at least every five seconds. */
const IDLE_TIMEOUT_MILLISECONDS = 20_000;

export interface StreamListener {
  /** Comes first, and then after each change. */
  dashboard(state: DashboardState): void;
  widget(widget: RenderedWidget): void;
}

/** Settles when the stream has ended, broken or fallen silent. */
export type Stream = (request: RenderRequest, listener: StreamListener, signal: AbortSignal) => Promise<void>;

/** Unlike an `EventSource`, `fetch` can send a bearer token, and tells why it was refused. */
export function streamApi(path: string, bearer?: BearerToken): Stream {
  return async ({ filters, ...request }, listener, signal) => {
    const silence = new AbortController();
    let watchdog = setTimeout(() => silence.abort(), IDLE_TIMEOUT_MILLISECONDS);
    const parser = createParser({
      onEvent: ({ event, data }) => {
        if (event === 'widget') listener.widget(parseExactJson(data) as RenderedWidget);
        else if (event === 'ready' || event === 'dashboard')
          listener.dashboard(JSON.parse(data) as DashboardState);
      },
    });
    try {
      const url = `${path}/stream${queryOf({ ...request, filters: JSON.stringify(filters) })}`;
      const { body } = await send('GET', url, undefined, {
        bearer,
        signal: AbortSignal.any([signal, silence.signal]),
      });
      await body?.pipeThrough(new TextDecoderStream()).pipeTo(
        new WritableStream({
          write(text) {
            clearTimeout(watchdog);
            watchdog = setTimeout(() => silence.abort(), IDLE_TIMEOUT_MILLISECONDS);
            parser.feed(text);
          },
        }),
      );
    } finally {
      clearTimeout(watchdog);
    }
  };
}
