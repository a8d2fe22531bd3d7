import { describe, expect, it } from 'vitest';
import type { WidgetSpec } from '../../api/editing-api';
import type { Setting } from '../../api/palette';
import { ANALYSIS_KINDS, type Options } from '../analysis/analysis';
import { CHART_TYPES } from '../analysis/chart-types';
import { newMeasure, redefined, type Measure } from '../analysis/measure';
import { withMeasures } from '../analysis/measure-edits';
import { SAMPLE_PALETTE as palette, sampleKind, sampleSpec } from '../analysis/sample-palette';
import { withSuggestedGoal } from '../analysis/suggestions';
import { onQuery, presentedAs, type Presentation } from '../analysis/switching';
import { EditedWidget } from './edited-widget';

const open = (kind: string, config: object, more?: Partial<WidgetSpec>) =>
  EditedWidget.stored(sampleSpec(kind, config, more), palette);
const create = (kind: string, options?: Presentation['options']) =>
  EditedWidget.created({ ...sampleSpec(kind, {}), configJson: '{}' }, palette, options);
const configOf = ({ spec }: EditedWidget) => JSON.parse(spec.configJson ?? '') as Record<string, unknown>;
const as = (widget: EditedWidget, presentation: Presentation) =>
  widget.withAnalysis(presentedAs(widget.analysis, presentation, palette));
const set = (widget: EditedWidget, options: Options) =>
  widget.withAnalysis({ ...widget.analysis, options: { ...widget.analysis.options, ...options } });
const measuring = (widget: EditedWidget, edit: (measures: Measure[]) => Measure[]) =>
  widget.withAnalysis(withMeasures(widget.analysis, edit(widget.analysis.measures)));
const changing = (widget: EditedWidget, index: number, edit: (measure: Measure) => Measure) =>
  measuring(widget, (measures) => measures.map((measure, at) => (at === index ? edit(measure) : measure)));

const COMBINATION = {
  chartType: 'Line',
  groupBy: 'Day:Month',
  seriesBy: 'City',
  measures: [
    { name: 'Value', formula: '[Revenue] / [Orders]', axis: 'Right', format: { decimals: 1 }, own: 1 },
    { name: 'Orders', aggregation: 'CountDistinct', field: 'OrderId', hidden: true },
    { metric: 'Revenue', chartType: 'Bar' },
  ],
  sort: ['-Value'],
  having: { 'Orders.gte': '10' },
  compare: 'PreviousYear',
  period: 'last_12m',
  logScale: true,
  own: [1],
};

describe('a stored widget', () => {
  const OLDER_SHAPES: [string, object, Partial<WidgetSpec>, object[]][] = [
    ['Kpi', { compare: true }, { metricName: 'Revenue', queryName: null }, [{ metric: 'Revenue' }]],
    [
      'Kpi',
      { aggregation: 'Avg', field: 'Amount' },
      { metricName: 'Revenue', queryName: 'Shops' },
      [{ metric: 'Revenue' }],
    ],
    ['Kpi', { kind: 'query-aggregate' }, { metricName: 'Revenue' }, [{ aggregation: 'Count' }]],
    [
      'Kpi',
      { Kind: 'query-aggregate', queryName: 'Orders', Field: 'Amount' },
      { queryName: null },
      [{ aggregation: 'Sum', field: 'Amount' }],
    ],
    [
      'Chart',
      { groupBy: 'Day', timeBucket: 'week', aggregation: 'avg', field: 'Amount' },
      {},
      [{ aggregation: 'Avg', field: 'Amount' }],
    ],
    ['Chart', { groupBy: 'City' }, { metricName: 'Mean', queryName: null }, [{ metric: 'Mean' }]],
    [
      'Chart',
      { groupBy: 'City', aggregation: 'Count', field: 'Amount' },
      { metricName: 'Mean' },
      [{ aggregation: 'Count' }],
    ],
    [
      'Pivot',
      { rowFields: 'City', valueField: 'Amount', valueAggregation: 'Max' },
      {},
      [{ aggregation: 'Max', field: 'Amount' }],
    ],
    ['Table', { groupBy: ['City'] }, {}, [{ aggregation: 'Count' }]],
    [
      'Markdown',
      { content: 'We sold {{Revenue}}' },
      { metricName: 'Revenue', queryName: null },
      [{ metric: 'Revenue' }],
    ],
  ];

  it.each(OLDER_SHAPES)(
    '%s %j %j is left as it is, and keeps its figure beside a new one',
    (kind, config, more, measures) => {
      const widget = open(kind, config, more);
      expect(widget.spec).toEqual(sampleSpec(kind, config, more));
      const extended = measuring(widget, (all) => [...all, newMeasure({ formula: '1' })]);
      expect(configOf(extended).measures).toEqual([...measures, { formula: '1' }]);
      expect(Object.keys(configOf(extended)).join()).not.toMatch(
        /aggregation|\bfield|valueField|kind|queryName/i,
      );
      expect(extended.spec).toMatchObject({ queryName: 'Orders', metricName: null });
    },
  );

  it('keeps its older shape while only other members change', () => {
    const config = { GroupBy: 'Day', timeBucket: 'week', field: 'Amount', own: { a: 1 }, links: { a: '/' } };
    expect(configOf(set(open('Chart', config), { limit: 3 }))).toEqual({ ...config, limit: 3 });
  });

  it('loses an order by a measure that it does not have, once it is edited', () => {
    const widget = open('Chart', { groupBy: 'City', sort: ['Gone', '-key'] });
    expect(configOf(set(widget, { limit: 3 })).sort).toEqual(['-City']);
  });

  it('gives up timeBucket for a suffix once its keys change', () => {
    const widget = open('Chart', { groupBy: 'Day', timeBucket: 'week' });
    expect(configOf(widget.withAnalysis({ ...widget.analysis, columnKeys: ['City'] }))).toEqual({
      groupBy: 'Day:Week',
      seriesBy: 'City',
    });
  });

  it('lists a metric as a measure to turn its direction, which a metric alone would ignore', () => {
    const widget = open('Kpi', {}, { metricName: 'Revenue', queryName: null });
    expect(configOf(set(widget, { isHigherBetter: false }))).toEqual({
      measures: [{ metric: 'Revenue' }],
      isHigherBetter: false,
    });
  });

  it('keeps the digits of a long id in a filter', () => {
    const widget = open('Table', {}, { configJson: '{"filters": {"OrderId": 9007199254740993}}' });
    expect(set(widget, { pageSize: 5 }).spec.configJson).toContain('9007199254740993');
  });

  it('has only a title to edit if it reads telemetry', () => {
    expect(open('Kpi', { kind: 'iot-telemetry' }).hasOwnForm).toBe(false);
  });
});

describe('switching', () => {
  const chart = open('Chart', COMBINATION);

  it('loses nothing on a tour of all kinds and chart types', () => {
    const tour: Presentation[] = [
      ...CHART_TYPES.map((chartType) => ({ options: { chartType } })),
      ...ANALYSIS_KINDS.map((kind) => ({ kind })),
    ];
    expect(as(tour.reduce(as, chart), { kind: 'Chart', options: { chartType: 'Line' } }).spec).toEqual(
      chart.spec,
    );
  });

  it('writes what the other kind reads, and members that no kind knows', () => {
    const { having, period, own, sort } = COMBINATION;
    const measures = [
      { name: 'Value', formula: '[Revenue] / [Orders]', format: { decimals: 1 }, own: 1 },
      COMBINATION.measures[1],
      { metric: 'Revenue' },
    ];
    const shared = { measures, period, own };
    expect(configOf(as(chart, { kind: 'Pivot' }))).toEqual({
      ...shared,
      having,
      rowFields: ['Day:Month'],
      columnFields: ['City'],
    });
    expect(configOf(as(chart, { kind: 'Table' }))).toEqual({
      ...shared,
      having,
      sort,
      groupBy: ['Day:Month', 'City'],
    });
    expect(configOf(as(chart, { kind: 'Kpi' }))).toEqual({ ...shared, compare: ['PreviousYear'] });
  });

  it('brings a table of rows back as it was', () => {
    const table = open('Table', { visibleColumns: ['City'], sort: ['-Amount'], links: { city: '/{City}' } });
    const asChart = as(table, { kind: 'Chart' });
    expect(configOf(asChart)).toEqual({
      chartType: 'Bar',
      groupBy: 'City',
      measures: [{ metric: 'Revenue' }],
    });
    expect(as(asChart, { kind: 'Table' }).spec).toEqual(table.spec);
  });

  it('leaves plain text without a query', () => {
    const text = open('Markdown', { content: 'Hello' }, { queryName: null });
    expect(as(as(text, { kind: 'Kpi' }), { kind: 'Markdown' }).spec).toEqual(text.spec);
  });

  it('keeps on another query what fits it, and brings back the rest', () => {
    const on = (widget: EditedWidget, query: string) =>
      widget.withAnalysis(onQuery(widget.analysis, query, palette));
    const shops = on(
      open('Pivot', {
        rowFields: ['Day:Year', 'City'],
        measures: COMBINATION.measures,
        filters: { City: 'Rome', Status: 'Open' },
      }),
      'Shops',
    );
    expect(configOf(shops)).toEqual({
      rowFields: ['City'],
      measures: [{ aggregation: 'Count' }],
      filters: { City: 'Rome' },
    });
    expect(configOf(on(shops, 'Orders'))).toMatchObject({
      measures: COMBINATION.measures,
      filters: { Status: 'Open' },
    });
  });
});

describe('a new widget', () => {
  it.each<[Options['chartType'], object, string]>([
    ['Pie', { groupBy: 'City', measures: [{ metric: 'Revenue' }] }, 'Revenue by city'],
    ['Line', { groupBy: 'Day:Month' }, 'Revenue by month'],
    [
      'Scatter',
      { measures: [{ metric: 'Revenue' }, { aggregation: 'Count' }] },
      'Revenue and orders by city',
    ],
    ['Funnel', { groupBy: 'Status' }, 'Revenue by status'],
    ['Sankey', { groupBy: 'City', seriesBy: 'Country' }, 'Revenue by city and country'],
    ['BoxPlot', { field: 'Amount' }, 'Spread of amount by city'],
    ['Regions', { groupBy: 'Country' }, 'Revenue by country'],
  ])('starts a %s from choices that show something', (chartType, config, title) => {
    const widget = create('Chart', { chartType });
    expect(configOf(widget)).toMatchObject({ chartType, ...config });
    expect([widget.defaultTitle, widget.missing]).toEqual([title, []]);
  });

  it('is a plain number until a gauge has its goal', () => {
    const gauge = create('Kpi', { display: 'Gauge' });
    expect(configOf(gauge)).toEqual({ measures: [{ metric: 'Revenue' }] });
    expect(configOf(gauge.withAnalysis(withSuggestedGoal(gauge.analysis, 4321)))).toMatchObject({
      display: 'Gauge',
      goal: 5000,
    });
  });

  it.each([
    [
      { groupBy: 'Day:Month', measures: [{ name: 'AverageOrderValue', formula: '1' }] },
      'Average order value by month',
    ],
    [
      { groupBy: 'Shipped:DayOfWeek', aggregation: 'Avg', field: 'Amount' },
      'Average amount by day of the week of shipped',
    ],
    [
      { groupBy: 'Day:Year', measures: [{ metric: 'Revenue', show: 'RunningTotal' }] },
      'Revenue (running total) by year',
    ],
    [COMBINATION, 'Value by month and city'],
  ])('titles %j', (config, title) => {
    expect(open('Chart', config).defaultTitle).toBe(title);
  });
});

describe('measures', () => {
  it('are followed by all that names them', () => {
    const config = {
      groupBy: ['City'],
      measures: COMBINATION.measures,
      sort: ['-orders'],
      having: { 'Orders.gte': '10' },
      rules: [{ column: 'revenue', type: 'Bar' }],
    };
    const renamed = changing(
      changing(open('Table', config), 1, (each) => ({ ...each, name: 'Sales $&' })),
      2,
      (each) => ({ ...each, name: 'Income' }),
    );
    expect(configOf(renamed)).toMatchObject({
      measures: [{ formula: '[Income] / [Sales $&]' }, {}, {}],
      sort: ['-Sales $&'],
      having: { 'Sales $&.gte': '10' },
      rules: [{ column: 'Income' }],
    });
    const text = open('Markdown', { content: '{{ Revenue }} {{Other}}', measures: [{ metric: 'Revenue' }] });
    expect(configOf(changing(text, 0, (each) => ({ ...each, name: 'Income' }))).content).toBe(
      '{{Income}} {{Other}}',
    );
  });

  it('leave a formula on its metric when that metric’s measure shows another', () => {
    const widget = changing(open('Chart', COMBINATION), 2, (each) => redefined(each, { metric: 'Mean' }));
    expect(configOf(widget).measures).toMatchObject([
      { formula: '[Revenue] / [Orders]' },
      {},
      { metric: 'Mean' },
    ]);
  });

  it('are numbered where their names would clash, and keep their references when they move', () => {
    const openOrders = { aggregation: 'Count', where: { Status: 'Open' } };
    const widget = measuring(open('Kpi', { measures: [{ aggregation: 'Count' }] }), (all) => [
      ...all,
      newMeasure(openOrders),
      newMeasure({ formula: '[Count 2] / [Count]' }),
    ]);
    expect(configOf(measuring(widget, (all) => all.toReversed())).measures).toEqual([
      { formula: '[Count] / [Count 2]' },
      openOrders,
      { aggregation: 'Count', name: 'Count 2' },
    ]);
  });

  it('take their order and their conditions along when they go', () => {
    const config = configOf(measuring(open('Chart', COMBINATION), (all) => all.slice(2)));
    expect([config.sort, config.having]).toEqual([undefined, undefined]);
  });

  it('are previewed without a formula that is still empty', () => {
    const widget = measuring(create('Kpi'), (all) => [...all, newMeasure({ formula: '' })]);
    expect([widget.missing, widget.previewed.missing]).toEqual([['Formula'], []]);
  });
});

describe('a plugin', () => {
  const setting = (member: string, type: Setting['type']): Setting => ({
    member,
    type,
    label: member,
    required: false,
    defaultValue: null,
    choices: [],
    fieldTypes: [],
    when: [],
  });
  const [query, period] = [setting('queryName', 'query'), setting('period', 'text')];
  const kinds = [
    sampleKind('Radar', { settings: [query, period] }),
    sampleKind('Steps', { settings: [query], takesMeasures: false }),
    sampleKind('Clock', { takesMeasures: false }),
    sampleKind('Control', { settings: [query], takesMeasures: false }),
  ];
  const plugin = (kind: string, config = {}) =>
    EditedWidget.stored(sampleSpec(kind, config), { ...palette, kinds });

  it('gets measures and the scope members that it does not describe', () => {
    expect(kinds.map(({ widgetType }) => plugin(widgetType).sharedMembers.join())).toEqual([
      'measures,filters,timeField,ignoreFilters',
      'filters,period,timeField,ignoreFilters',
      '',
      '',
    ]);
  });

  it('has its own members left alone', () => {
    const widget = plugin('Radar', { period: 'lunar', sort: 'up', field: 'x' }).withSetting(period, 'solar');
    const edited = set(
      measuring(widget, () => [newMeasure({ metric: 'Mean' })]),
      { filters: { City: 'Rome' } },
    );
    expect(configOf(edited)).toEqual({
      period: 'solar',
      sort: 'up',
      field: 'x',
      measures: [{ metric: 'Mean' }],
      filters: { City: 'Rome' },
    });
    const moved = edited.withSetting(query, 'Shops');
    expect([moved.spec.queryName, configOf(moved).measures]).toEqual(['Shops', undefined]);
  });
});
