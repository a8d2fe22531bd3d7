import { axisPlot } from './axis-plot';
import type { ChartModel } from './chart-model';
import { isAxisChart, isRound, type ChartSnapshot } from './chart-snapshot';
import { piePlot } from './pie-plot';
import type { Plot } from './plot';

type PlotType = (model: ChartModel) => Plot;

const LOADERS: Partial<Record<ChartSnapshot['chartType'], () => Promise<PlotType>>> = {};

const loaded = new Map<string, PlotType>();

/** The common types are always there. The code of the others is loaded when one is first shown. */
export function plotTypeIfLoaded(snapshot: ChartSnapshot): PlotType | undefined {
  if (isAxisChart(snapshot)) return axisPlot;
  return isRound(snapshot) ? piePlot : loaded.get(snapshot.chartType);
}

export async function loadPlotType({ chartType }: ChartSnapshot): Promise<void> {
  const load = LOADERS[chartType];
  if (!load) throw new Error(`There is no drawing for the chart type ${chartType}.`);
  loaded.set(chartType, await load());
}
