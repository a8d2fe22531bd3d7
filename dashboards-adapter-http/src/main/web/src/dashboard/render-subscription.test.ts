import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { ApiError } from '../api/api-error';
import { RenderSubscription } from './render-subscription';
import type { RenderedWidget } from '../api/rendering';
import type { Stream } from '../api/stream-api';

let following: AbortController;
let asked: string[];

function follow(hints: string[], stream?: Stream) {
  const widgets = hints.map((refreshHint) => ({ id: refreshHint, refreshHint }) as RenderedWidget);
  const ask = async (what: string) => asked.push(what) as never;
  const ignore = () => undefined;
  new RenderSubscription(
    {
      source: { render: () => ask('all'), renderWidget: ask, stream },
      request: { locale: 'en', timeZone: 'UTC', filters: {} },
      widgets: () => widgets,
      onWidget: ignore,
      onRender: ignore,
      onDashboard: ignore,
      onRefused: () => asked.push('refused'),
    },
    following.signal,
  ).start(false);
}

const failing = (status: number) => async () => {
  asked.push('stream');
  throw new ApiError(status);
};

beforeEach(() => {
  vi.useFakeTimers();
  following = new AbortController();
  asked = [];
});

afterEach(() => {
  following.abort();
  vi.useRealTimers();
});

test('without a stream, each widget is asked for by its hint until following ends', async () => {
  follow(['Realtime', 'Dynamic', 'Static']);
  await vi.advanceTimersByTimeAsync(61_000);
  following.abort();
  await vi.advanceTimersByTimeAsync(120_000);
  expect(asked.sort()).toEqual([...Array(12).fill('Realtime'), 'all']);
});

test('static widgets are never asked for', async () => {
  follow(['Static']);
  await vi.advanceTimersByTimeAsync(600_000);
  expect(asked).toEqual([]);
});

test('nothing is asked for while a stream is open', async () => {
  follow(['Realtime', 'Dynamic'], (_, listener, signal) => {
    listener.dashboard({ version: 1, status: 'Draft' });
    return new Promise((resolve) => signal.addEventListener('abort', () => resolve()));
  });
  await vi.advanceTimersByTimeAsync(120_000);
  expect(asked).toEqual([]);
});

test('a broken stream is tried again, less and less often', async () => {
  follow(['Static'], failing(503));
  await vi.advanceTimersByTimeAsync(30_000);
  expect(asked).toEqual(Array(4).fill('stream'));
});

test.each([
  [501, ['stream']],
  [404, ['stream', 'refused']],
])('a stream that is answered %i is not tried again', async (status, expected) => {
  follow(['Static'], failing(status));
  await vi.advanceTimersByTimeAsync(30_000);
  expect(asked).toEqual(expected);
});
