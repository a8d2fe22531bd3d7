import { expect, it } from 'vitest';
import type { ChartTheme } from '../chart-theme';
import { measure, modelOf, series } from '../sample-charts';
import { colorScale } from './color-scale';
import { nameAlignments } from './point-names';
import { sankeyGraph } from './sankey-plot';
import { scatterPlot } from './scatter-plot';
import { treemapBoxes } from './treemap-plot';
import { waterfallSteps } from './waterfall-plot';

it('starts each change of a waterfall where the last ended, and ends with Other and the total', () => {
  const model = modelOf(['a', 'b', 'c'], [measure('Points', [5, -8, null], { other: 4 })], {
    chartType: 'Waterfall',
  });
  expect(waterfallSteps(model).map(({ from, to, color }) => [from, to, color.base])).toEqual([
    [0, 5, '--dash-green'],
    [5, -3, '--dash-red'],
    [-3, -3, '--dash-green'],
    [-3, 1, '--dash-gray'],
    [0, 1, '--dash-series-1'],
  ]);
});

it('takes the total of a waterfall from the server, and says if the changes do not lead to it', () => {
  const model = modelOf(['a', 'b'], [measure('Delay', [5, 7], { total: 6 })], {
    chartType: 'Waterfall',
    aggregation: 'Avg',
  });
  expect(waterfallSteps(model).at(-1)).toMatchObject({ from: 0, to: 6 });
  expect(model.remarks).toEqual([expect.stringContaining('do not add up')]);
});

it('gives a label that is a source and a target two nodes of one colour, so that cycles can be drawn', () => {
  const { sources, targets, links } = sankeyGraph(
    modelOf(['Home', 'Cart'], [measure('Visits', [4, 2])], {
      chartType: 'Sankey',
      series: [series('Cart', [3, 0]), series('Home', [1, 2])],
    }),
  );
  expect(new Set([...sources, ...targets].map(({ id }) => id)).size).toBe(4);
  expect(links.map(({ value }) => value)).toEqual([3, 1, 2]);
  expect(targets.find(({ label }) => label === 'Home')?.color).toEqual(sources[0]?.color);
});

it('sizes the box of a treemap by its own figure, also where its parts overlap', () => {
  const model = modelOf(['a', 'b'], [measure('Customers', [3, 1])], {
    chartType: 'Treemap',
    aggregation: 'CountDistinct',
    series: [series('Web', [3, 1]), series('Shop', [3, 0])],
  });
  const [a = 0, b = 1] = treemapBoxes(model, { width: 4000, height: 1000 }).map(
    ({ x0, x1, y0, y1 }) => (x1 - x0) * (y1 - y0),
  );
  expect(a / b).toBeCloseTo(3, 1);
});

it.each(['Funnel', 'Treemap', 'Sankey'] as const)('draws no %s of negative values', (chartType) => {
  expect(modelOf(['a', 'b'], [measure('Points', [5, -1])], { chartType }).obstacle).toContain('negative');
});

it('says how many points of a scatter plot lack a value', () => {
  const model = modelOf(['a', 'b'], [measure('X', [1, 2]), measure('Y', [null, 2])], {
    chartType: 'Scatter',
  });
  expect(scatterPlot(model).remarks).toEqual(['1 point lacks a value and is not drawn.']);
});

it('leaves out the name of a point that would cover another', () => {
  const points = [0, 50, 52, 100].map((x) => ({ x, y: 1, rise: 5, nameWidth: 40 }));
  expect(nameAlignments(points, { width: 300, height: 200 })).toEqual(['left', 'center', undefined, 'right']);
});

it('colours values from zero in both directions if some are negative', () => {
  const theme = {
    surface: '#000000',
    color: ({ base }) => (base === '--dash-red' ? '#ff0000' : '#0000ff'),
  } as ChartTheme;
  const values = [-10, 0, 10, null];
  const { colorOf, legend } = colorScale(modelOf([], [measure('Points', [])]), values);
  expect(values.map((value) => colorOf(value, theme))).toEqual([
    'rgba(255,0,0,1)',
    'rgba(0,0,51,1)',
    'rgba(0,0,255,1)',
    undefined,
  ]);
  expect(legend).toMatchObject({ low: '-10', high: '10' });
});
