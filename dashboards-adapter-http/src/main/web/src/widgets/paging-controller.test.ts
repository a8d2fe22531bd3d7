import { expect, it } from 'vitest';
import type { RenderedWidget, RowSelection } from '../api/rendering';
import { PagingController } from './paging-controller';

const table = (title: string) => ({ id: 'lines', status: 'Snapshot', title }) as RenderedWidget;

/** A browser whose requests are answered when, and in the order that, the test says. */
function browsing() {
  const requests: { rows: RowSelection; answer(widget: RenderedWidget): void; fail(error: Error): void }[] =
    [];
  const source = {
    render: (_: string, rows: RowSelection) =>
      new Promise<RenderedWidget>((answer, fail) => requests.push({ rows, answer, fail })),
    export: () => Promise.reject(new Error('not exported here')),
  };
  const browser = new PagingController({ requestUpdate: () => undefined });
  browser.reset(table('first page'), source);
  return { browser, requests, source };
}

it('ignores an answer that a later request has overtaken', async () => {
  const { browser, requests } = browsing();
  const both = [browser.fetchRows({ page: 1 }), browser.fetchRows({ page: 2 })];
  requests[1]?.answer(table('third page'));
  requests[0]?.answer(table('second page'));
  await Promise.all(both);
  expect(browser.shown?.title).toBe('third page');
});

it('ignores an answer to the filters of an earlier render', async () => {
  const { browser, requests, source } = browsing();
  const paging = browser.fetchRows({ page: 1 });
  browser.reset(table('filtered'), source);
  requests[0]?.answer(table('unfiltered'));
  await paging;
  expect(browser.shown?.title).toBe('filtered');
});

it('keeps the chosen order through a new render', async () => {
  const { browser, requests, source } = browsing();
  const sorting = browser.fetchRows({ page: 0, sort: ['-revenue'] });
  requests[0]?.answer(table('sorted'));
  await sorting;
  browser.reset(table('refreshed'), source);
  expect(requests[1]?.rows).toEqual({ page: 0, sort: ['-revenue'] });
});

it('asks again for a page that an update has overtaken', () => {
  const { browser, requests, source } = browsing();
  void browser.fetchRows({ page: 1 });
  browser.reset(table('updated'), source);
  expect(requests.map(({ rows }) => rows.page)).toEqual([1, 1]);
});

it('keeps its rows when a request fails', async () => {
  const { browser, requests } = browsing();
  const paging = browser.fetchRows({ page: 1 });
  requests[0]?.fail(new Error('offline'));
  await paging;
  expect(browser).toMatchObject({
    shown: { title: 'first page' },
    error: new Error('offline'),
    loading: false,
  });
});
