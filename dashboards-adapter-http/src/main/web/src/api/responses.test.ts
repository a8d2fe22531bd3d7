import { expect, it } from 'vitest';
import { explain } from '../problems/problem';
import { ApiError } from './api-error';
import { attachmentName } from './attachment';
import { parseExactJson } from './exact-json';

const explained = async (response: Response) => explain(await ApiError.from(response));

it('tells a signed-out viewer how to sign in', async () => {
  const problem = await explained(Response.json({ detail: 'Open the link.' }, { status: 401 }));
  expect(problem).toMatchObject({ kind: 'signedOut', hint: 'Open the link.' });
});

it('reads the message of a Grafana-style error', async () => {
  const problem = await explained(Response.json({ message: 'Already shared.' }, { status: 400 }));
  expect(problem).toMatchObject({ kind: 'refused', hint: 'Already shared.' });
});

it('says how long a rate limit lasts', async () => {
  const problem = await explained(new Response('', { status: 429, headers: { 'Retry-After': '12' } }));
  expect(problem).toMatchObject({ kind: 'rateLimited', hint: 'Try again in 12 seconds.' });
});

it('copes with the error page of a proxy', async () => {
  expect((await explained(new Response('<h1>Bad gateway</h1>', { status: 502 }))).kind).toBe('unreachable');
});

it('prefers the UTF-8 name of an attachment', () => {
  expect(attachmentName(`attachment; filename="L_nder.csv"; filename*=UTF-8''L%C3%A4nder.csv`)).toBe(
    'Länder.csv',
  );
  expect(attachmentName('attachment; filename="lines.csv"')).toBe('lines.csv');
});

it('leaves aggregates as numbers, however large', () => {
  expect(parseExactJson('{"value":10000000000000000000,"values":[10000000000000000000]}')).toEqual({
    value: 1e19,
    values: [1e19],
  });
});
