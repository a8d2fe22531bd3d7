import { afterEach, expect, it, vi } from 'vitest';
import { fetchAppJson, TIMEOUT_MILLISECONDS } from './app-request';

const ask = () =>
  fetchAppJson('https://tasks.example/', { locale: 'de', timeZone: 'UTC' }, new AbortController().signal);

afterEach(() => {
  vi.unstubAllGlobals();
  vi.useRealTimers();
});

it('gives up on an app that never answers', async () => {
  vi.useFakeTimers();
  vi.stubGlobal(
    'fetch',
    (_: string, { signal }: RequestInit) =>
      new Promise((_, reject) => signal?.addEventListener('abort', reject)),
  );
  const outcome = expect(ask()).rejects.toMatchObject({ reason: 'slow' });
  await vi.advanceTimersByTimeAsync(TIMEOUT_MILLISECONDS);
  await outcome;
});

it('stops reading an endless reply', async () => {
  const endless = new ReadableStream({ pull: (stream) => stream.enqueue(new Uint8Array(65_536)) });
  vi.stubGlobal('fetch', async () => new Response(endless));
  await expect(ask()).rejects.toMatchObject({ reason: 'tooLarge' });
});
