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

it('takes a redirect for the host’s login form', async () => {
  const redirect = Object.defineProperty(Response.error(), 'type', { value: 'opaqueredirect' });
  expect(await explained(redirect)).toMatchObject({
    kind: 'signedOut',
    hint: 'Sign in to see your dashboards.',
  });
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

it('leaves a plugin’s aggregates as numbers, however large', () => {
  expect(parseExactJson('{"value":10000000000000000000,"values":[10000000000000000000]}')).toEqual({
    value: 1e19,
    values: [1e19],
  });
});

it('keeps every digit in a built-in kind, and leaves text and coordinates alone', () => {
  const snapshot =
    '{"value":9007199254740993,"values":[0.12345678901234567891,0.3333333333333333],"note":"\\" 12345678901234567890,"}';
  expect(parseExactJson(`{"snapshot":${snapshot},"widgetType":"Kpi"}`)).toMatchObject({
    snapshot: {
      value: '9007199254740993',
      values: ['0.12345678901234567891', 1 / 3],
      note: '" 12345678901234567890,',
    },
  });
  expect(
    parseExactJson(
      '{"id":9007199254740993,"latitude":48.500000000000000001,"popup":{"value":9007199254740993}}',
    ),
  ).toEqual({ id: '9007199254740993', latitude: 48.5, popup: { value: '9007199254740993' } });
});
