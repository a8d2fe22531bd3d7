import { axisPlot } from './axis-plot';
import type { ChartModel } from './chart-model';
import type { ChartType } from './chart-snapshot';
import { piePlot } from './pie-plot';
import type { Plot } from './plot';

/** Gives a plot, or a promise after which it is worth asking again, because something had to be loaded. */
type PlotType = (model: ChartModel) => Plot | Promise<void>;

function onDemand(load: () => Promise<PlotType>): PlotType {
  let loaded: PlotType | undefined;
  return (model) =>
    loaded?.(model) ??
    load().then((type) => {
      loaded = type;
    });
}

/** The code of a rare type is loaded when one is first shown. */
const PLOT_TYPES: Record<ChartType, PlotType> = {
  Bar: axisPlot,
  HorizontalBar: axisPlot,
  Line: axisPlot,
  Area: axisPlot,
  Pie: piePlot,
  Donut: piePlot,
  Scatter: onDemand(async () => (await import('./types/scatter-plot')).scatterPlot),
  Funnel: onDemand(async () => (await import('./types/funnel-plot')).funnelPlot),
  Waterfall: onDemand(async () => (await import('./types/waterfall-plot')).waterfallPlot),
  Treemap: onDemand(async () => (await import('./types/treemap-plot')).treemapPlot),
  Sankey: onDemand(async () => (await import('./types/sankey-plot')).sankeyPlot),
  Heatmap: onDemand(async () => (await import('./types/heatmap-plot')).heatmapPlot),
  BoxPlot: onDemand(async () => (await import('./types/box-plot')).boxPlot),
  Regions: onDemand(async () => (await import('./regions/regions-plot')).regionsPlot),
};

export const plotOf: PlotType = (model) => PLOT_TYPES[model.snapshot.chartType](model);

/** Loads a rare type's code, and then the outlines that it needs. A failure is reported when the chart is drawn. */
export function preloadPlot(chartType: ChartType, model: () => ChartModel): void {
  const plotType = PLOT_TYPES[chartType];
  if (plotType === axisPlot || plotType === piePlot) return;
  const load = async () => {
    const needed = model();
    while (!(await plotType(needed)));
  };
  load().catch(() => undefined);
}
