import { formatShare } from '../../../format/numbers';
import { t } from '../../../language/messages';
import { aimedAt, categoryAxis, GRID } from '../axes';
import type { ChartModel } from '../chart-model';
import { tooltipAt } from '../chart-tooltip';
import { ratio } from '../parts';
import type { Plot } from '../plot';

/** Centred bars, so that a step's width is its value. Beside each are its figure and its share of the step before. */
export function funnelPlot(model: ChartModel): Plot {
  const { labels, main, shares, settings } = model;
  const values = main.values.map(Number);
  const widest = Math.max(...values);
  const figures = labels.map((_, step) => ({ short: main.textAt(step), full: '' }));
  const steps = labels.map((_, step) => {
    const share = shares?.texts[step];
    return { short: share ? `↳ ${share}` : '', full: '' };
  });
  return {
    tooltip: ({ bucket = 0 }) => {
      const tooltip = tooltipAt(model, { bucket });
      const share = bucket > 1 ? ratio(main.values[bucket], main.values[0]) : null;
      if (share !== null)
        tooltip.lines.push({
          label: t('chart.shareOfFirstStep'),
          figure: formatShare(share, settings.locale),
        });
      return tooltip;
    },
    pointer: 'shadow',
    option: (theme, size) => {
      const column = (texts: typeof labels, more: object = {}) => {
        const axis = categoryAxis(texts, theme, size, { vertical: true });
        return {
          ...axis,
          axisLine: { show: false },
          axisLabel: { ...axis.axisLabel, fontSize: 12, ...more },
        };
      };
      const figureWidth = Math.max(...figures.map(({ short }) => short.length)) * 7.4;
      const beside = { position: 'right', axisPointer: { show: false } } as const;
      return {
        grid: { ...GRID, top: 2 },
        xAxis: { type: 'value', show: false, min: 0, max: widest },
        yAxis: [
          column(labels),
          {
            ...column(figures, {
              color: theme.text,
              fontWeight: 600,
              align: 'right',
              margin: figureWidth + 8,
              width: undefined,
            }),
            ...beside,
          },
          { ...column(steps), ...beside, offset: figureWidth + 10 },
        ],
        series: [
          {
            type: 'bar',
            stack: 'step',
            silent: true,
            color: 'transparent',
            data: values.map((value) => (widest - value) / 2),
          },
          {
            type: 'bar',
            stack: 'step',
            barMaxWidth: 56,
            barCategoryGap: '16%',
            data: values.map((value, bucket) => ({
              value,
              ...aimedAt(model, { bucket }),
              itemStyle: { color: theme.color(labels[bucket]?.color ?? main.color), borderRadius: 4 },
            })),
          },
        ],
      };
    },
  };
}
