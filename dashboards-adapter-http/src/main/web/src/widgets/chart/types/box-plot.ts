import { BoxplotChart } from 'echarts/charts';
import { use } from 'echarts/core';
import { aimedAt, categoryAxis, GRID, valueAxis } from '../axes';
import type { ChartModel } from '../chart-model';
import { hasOrderedKeys, plotted } from '../chart-snapshot';
import { mix } from '../chart-theme';
import { tooltipAt } from '../chart-tooltip';
import { goalLegend, goalLine } from '../goal-line';
import type { Plot } from '../plot';

use(BoxplotChart);

/** The box spans the middle half of the values, and the whiskers reach the least and the greatest. */
export function boxPlot(model: ChartModel): Plot {
  const { snapshot, labels, main } = model;
  const quartiles = model.series.filter(({ role }) => role === 'measure');
  return {
    legend: goalLegend(model),
    pointer: 'shadow',
    tooltip: (target) => {
      const tooltip = tooltipAt(model, target);
      return { ...tooltip, lines: tooltip.lines.toReversed() };
    },
    option: (theme, size) => ({
      grid: GRID,
      xAxis: categoryAxis(labels, theme, size, { ordered: hasOrderedKeys(snapshot) }),
      yAxis: { ...valueAxis(model, quartiles, theme), scale: true },
      series: [
        {
          type: 'boxplot',
          boxWidth: [1, 48],
          emphasis: { disabled: true },
          data: labels.map(({ color = main.color }, bucket) => {
            const value = quartiles.map(({ values }) => plotted(values[bucket], snapshot.logScale));
            const stroke = theme.color(color);
            return {
              value: value.includes(null) ? value.map(() => NaN) : (value as number[]),
              ...aimedAt(model, { bucket }),
              itemStyle: {
                color: mix(theme.surface, stroke, 0.22),
                borderColor: stroke,
                borderWidth: labels.length > 40 ? 1 : 1.5,
              },
            };
          }),
        },
        ...goalLine(model, theme),
      ],
    }),
  };
}
