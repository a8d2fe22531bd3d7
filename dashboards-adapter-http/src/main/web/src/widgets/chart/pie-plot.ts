import { aimedAt } from './axes';
import { GRAY } from './chart-colors';
import type { ChartModel } from './chart-model';
import { inkOn } from './chart-theme';
import { sum } from './parts';
import type { Plot } from './plot';

const MIN_LABELLED_SHARE = 0.06;

export function piePlot(model: ChartModel): Plot {
  const { snapshot, labels, main, shares } = model;
  const isDonut = snapshot.chartType === 'Donut';
  const whole = sum(main.values);
  return {
    legend: labels.map(({ full, color = GRAY }, bucket) => ({
      label: full,
      color,
      figure: shares?.texts[bucket] ?? main.textAt(bucket),
    })),
    option: (theme) => ({
      series: {
        type: 'pie',
        radius: [isDonut ? (snapshot.labels ? '48%' : '60%') : 0, '92%'],
        label: {
          position: 'inside',
          fontSize: 11,
          formatter: ({ dataIndex }) => main.formatShort(main.values[dataIndex]),
        },
        labelLayout: { hideOverlap: true },
        stillShowZeroSum: false,
        emphasis: { scaleSize: 3 },
        itemStyle: { borderColor: theme.surface, borderWidth: labels.length > 50 ? 0 : 2, borderRadius: 3 },
        data: labels.map(({ color = GRAY }, bucket) => {
          const value = Number(main.values[bucket] ?? 0);
          const fill = theme.color(color);
          return {
            value,
            ...aimedAt(model, { bucket }),
            itemStyle: { color: fill },
            label: { show: snapshot.labels && value / whole >= MIN_LABELLED_SHARE, color: inkOn(fill) },
          };
        }),
      },
    }),
  };
}
