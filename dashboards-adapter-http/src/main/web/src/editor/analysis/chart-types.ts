import type { Schemas } from '../../api/schemas';

export type ChartType = Schemas['ChartSnapshot']['chartType'];

export const COMMON_CHART_TYPES: ChartType[] = ['Bar', 'HorizontalBar', 'Line', 'Area', 'Pie', 'Donut'];

export const RARE_CHART_TYPES: ChartType[] = [
  'Scatter',
  'Funnel',
  'Waterfall',
  'Treemap',
  'Sankey',
  'Heatmap',
  'BoxPlot',
  'Regions',
];

export const CHART_TYPES = [...COMMON_CHART_TYPES, ...RARE_CHART_TYPES];

const among =
  (...types: ChartType[]) =>
  (type?: ChartType) =>
    type !== undefined && types.includes(type);

/** Bars and lines along an axis of values, which can have a goal and earlier values. */
export const isCartesian = among('Bar', 'HorizontalBar', 'Line', 'Area');

/** Each measure may have its own type and axis. */
export const mixesTypes = among('Bar', 'Line', 'Area');

export const takesSeries = among('Bar', 'HorizontalBar', 'Line', 'Area', 'Treemap', 'Sankey', 'Heatmap');

export const needsSeries = among('Sankey', 'Heatmap');

export const worksWithoutKey = among('Funnel', 'BoxPlot');

export const takesLogScale = among('Bar', 'HorizontalBar', 'Line', 'Area', 'Scatter', 'BoxPlot');

export const suitsTime = among('Line', 'Area', 'Waterfall');
