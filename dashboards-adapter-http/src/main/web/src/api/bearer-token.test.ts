import { expect, it } from 'vitest';
import { BearerToken } from './bearer-token';

const server = async (token?: string) => new Response(null, { status: token === 'new' ? 200 : 401 });

it('renews once for requests that are refused together', async () => {
  const tokens = ['old', 'new', 'spare'];
  const bearer = new BearerToken(() => tokens.shift());
  const responses = await Promise.all([bearer.authorize(server), bearer.authorize(server)]);
  expect([responses.map(({ status }) => status), tokens]).toEqual([[200, 200], ['spare']]);
});

it('gives up when the new token is refused too', async () => {
  const tokens = ['old', 'older', 'new'];
  expect((await new BearerToken(() => tokens.shift()).authorize(server)).status).toBe(401);
});

it('asks again after a callback that failed', async () => {
  const answers = [() => Promise.reject(new Error('offline')), async () => 'new'];
  const bearer = new BearerToken(() => answers.shift()?.());
  await expect(bearer.authorize(server)).rejects.toThrow('offline');
  expect((await bearer.authorize(server)).status).toBe(200);
});
