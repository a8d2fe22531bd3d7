import { t } from '../../language/messages';
import type { ChartModel } from './chart-model';
import { usesLogScale } from './chart-remarks';
import type { ChartSeries } from './chart-series';
import { plotted } from './chart-snapshot';
import type { ChartTheme } from './chart-theme';
import type { LineSeriesOption } from './echarts';
import type { LegendEntry } from './plot';

const COLOR = { base: '--dash-good' };

export function goalLegend({ snapshot: { goal }, main }: ChartModel, of: ChartSeries = main): LegendEntry[] {
  if (goal === null) return [];
  return [{ label: t('chart.goal', { value: of.format(goal) }), color: COLOR, look: 'dashed' }];
}

/** @param along the axis of values */
export function goalLine(
  { snapshot }: ChartModel,
  theme: ChartTheme,
  along: 'x' | 'y' = 'y',
): LineSeriesOption[] {
  const goal = plotted(snapshot.goal, usesLogScale(snapshot));
  if (goal === null) return [];
  return [
    {
      type: 'line',
      silent: true,
      symbol: 'none',
      // This unseen point makes the axis reach the goal.
      data: [snapshot.chartType === 'Scatter' ? [NaN, goal] : goal],
      markLine: {
        silent: true,
        symbol: 'none',
        precision: -1,
        label: { show: false },
        lineStyle: { color: theme.color(COLOR), type: [6, 4], width: 1.5 },
        data: [along === 'x' ? { xAxis: goal } : { yAxis: goal }],
      },
    },
  ];
}
