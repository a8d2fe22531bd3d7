import { expect, it } from 'vitest';
import type { FieldType } from '../../api/field';
import type { Palette, Setting } from '../../api/palette';
import { WidgetForm } from './widget-form';

const setting = (member: string, type: Setting['type'], more: Partial<Setting> = {}): Setting => ({
  member,
  type,
  label: member,
  required: false,
  defaultValue: null,
  choices: [],
  fieldTypes: [],
  when: [],
  ...more,
});

const query = setting('queryName', 'query', { required: true });
const mode = setting('source.mode', 'choice', {
  defaultValue: 'Off',
  choices: [{ value: 'On', label: 'On' }],
});
const by = setting('source.by', 'field', {
  required: true,
  fieldTypes: ['date', 'text'],
  when: [{ member: 'source.mode', values: ['on'] }],
});
const per = setting('per', 'text', { when: [{ member: 'source.by', values: ['date'] }] });
const sort = setting('sort', 'sort');

const column = (name: string, type: FieldType) => ({
  name,
  label: name,
  type,
  currencyCode: null,
  operators: [],
});

const palette: Palette = {
  kinds: [],
  metrics: [],
  queries: [
    {
      name: 'Orders',
      timeColumn: null,
      columns: [column('Day', 'date'), column('City', 'text'), column('Sum', 'number')],
    },
    { name: 'Shops', timeColumn: null, columns: [column('City', 'text')] },
  ],
};

const STORED =
  '{ "Source": {"MODE": "ON", "by": "day", "own": 1}, "per": "Week", "sort": ["-sum", "City"], "extra": [] }';

function formOf(queryName = 'Orders', settings = [query, mode, by, per, sort]) {
  const spec = {
    widgetType: 'Plugin',
    titleLocalizationKey: 'A',
    metricName: null,
    requiredPermission: null,
  };
  return new WidgetForm(settings, palette, { ...spec, queryName, configJson: STORED });
}

const configOf = (form: WidgetForm): unknown => JSON.parse(form.spec.configJson ?? '');

it('leaves an untouched config as it was written', () => {
  expect(formOf().spec.configJson).toBe(STORED);
});

it('offers only the columns that fit', () => {
  expect(
    formOf()
      .columnsFor(by)
      ?.map(({ name }) => name),
  ).toEqual(['Day', 'City']);
});

it('drops a chain of settings that no longer applies, and keeps members that no setting names', () => {
  const form = formOf().with(mode, undefined);
  expect(form.applicable).toEqual([query, mode, sort]);
  expect(configOf(form)).toEqual({ source: { mode: 'Off', own: 1 }, sort: ['-sum', 'City'], extra: [] });
  expect(configOf(form.with(mode, 'On'))).toMatchObject({ source: { by: 'day' }, per: 'Week' });
});

it('goes by the type of a chosen field', () => {
  expect(formOf().with(by, 'City').applicable).not.toContain(per);
});

it('writes the query on the widget, and forgets the columns that it lacks', () => {
  const form = formOf().with(query, 'Shops');
  expect([form.spec.queryName, form.missing]).toEqual(['Shops', [by]]);
  expect(configOf(form)).toEqual({ source: { MODE: 'ON', own: 1 }, sort: ['City'], extra: [] });
});

it('keeps the columns of a query that the caller cannot build with', () => {
  expect(configOf(formOf('Secret').with(per, 'Day'))).toMatchObject({ Source: { by: 'day' }, per: 'Day' });
});

it('neither adds a default nor drops a hidden member when another setting is edited', () => {
  const aggregation = setting('aggregation', 'choice', { defaultValue: 'Count' });
  const hidden = setting('per', 'text', { when: [{ member: 'aggregation', values: ['Sum'] }] });
  const limit = setting('limit', 'number');
  const form = formOf('Orders', [query, aggregation, hidden, limit]).with(limit, 3);
  expect(configOf(form)).toEqual({ ...(JSON.parse(STORED) as object), limit: 3 });
  expect(configOf(form.withAllEntered())).toMatchObject({ aggregation: 'Count' });
});

it('survives a description that goes in a circle', () => {
  const loop = setting('per', 'text', { when: [{ member: 'per', values: ['Week'] }] });
  expect(formOf('Orders', [loop]).applicable).toEqual([]);
});

function measuring(widgetType: string, config: object) {
  const aggregation = setting('aggregation', 'choice', { defaultValue: 'Count' });
  const field = setting('field', 'field', { when: [{ member: 'aggregation', values: ['Sum', 'Avg'] }] });
  const spec = { ...formOf().spec, widgetType, configJson: JSON.stringify(config) };
  return { aggregation, form: new WidgetForm([query, aggregation, field], palette, spec) };
}

it.each([
  ['Chart', { field: 'Sum' }, 'Sum'],
  ['Chart', {}, 'Count'],
  ['Pivot', { field: 'Sum', valueAggregation: 'Avg' }, 'Avg'],
  ['Plugin', { field: 'Sum' }, 'Count'],
])('shows a %s with %j as %s', (kind, config, shown) => {
  const { form, aggregation } = measuring(kind, config);
  expect(form.valueOf(aggregation)).toBe(shown);
});

it('renames and removes stored members', () => {
  const { form } = measuring('Chart', { agregation: 'Avg', 'a.b': 1, source: { colum: 'x' } });
  const corrected = form
    .withRenamed('agregation', 'aggregation')
    .withRenamed('a.b', undefined)
    .withRenamed('source.colum', 'source.column');
  expect(configOf(corrected)).toEqual({ aggregation: 'Avg', source: { column: 'x' } });
});
