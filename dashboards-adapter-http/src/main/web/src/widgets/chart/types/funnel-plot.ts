import type { KeyLabel } from '../../../format/key-labels';
import { formatShare } from '../../../format/numbers';
import { t } from '../../../language/messages';
import { aimedAt, categoryAxis } from '../axes';
import { plainLabel } from '../chart-labels';
import type { ChartModel } from '../chart-model';
import { tooltipAt } from '../chart-tooltip';
import { ratio } from '../parts';
import type { Plot } from '../plot';
import { textFit } from '../text-fit';

const NARROW = 380;
const GAP = 10;

/** Centred bars, so that a step's width is its value. Beside each are its figure and its share of the step before. */
export function funnelPlot(model: ChartModel): Plot {
  const { labels, main, shares, settings } = model;
  const values = main.values.map(Number);
  const widest = Math.max(...values);
  const stepShares = labels.map((_, step) => shares?.texts[step]).map((share) => (share ? `↳ ${share}` : ''));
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
      // Steps that are measures each have a format of their own, which only the full text keeps.
      const isNarrow = size.width < NARROW && model.snapshot.groupBy !== null;
      const figures = labels.map((_, step) =>
        isNarrow ? main.formatShort(main.values[step]) : main.textAt(step),
      );
      const fit = textFit(theme);
      const nameWidth = Math.min(200, size.width * 0.33, fit.widest(labels.map(({ short }) => short)));
      const figureWidth = textFit(theme, '600 12px').widest(figures) + GAP;
      const column = (texts: KeyLabel[], more: object = {}) => {
        const axis = categoryAxis(texts, theme, size, { vertical: true });
        return { ...axis, axisLine: { show: false }, axisLabel: { ...axis.axisLabel, ...more } };
      };
      const beside = { position: 'right', axisPointer: { show: false } } as const;
      const strong = {
        color: theme.text,
        fontSize: 12,
        fontWeight: 600,
        align: 'right',
        margin: figureWidth,
      };
      return {
        grid: {
          top: 6,
          bottom: 6,
          left: nameWidth + GAP,
          right: figureWidth + fit.widest(stepShares) + GAP,
          outerBoundsMode: 'none',
        },
        xAxis: { type: 'value', show: false, min: 0, max: widest },
        yAxis: [
          column(labels),
          { ...column(labels, { ...strong, formatter: (step: string) => figures[Number(step)] }), ...beside },
          { ...column(stepShares.map(plainLabel)), ...beside, offset: figureWidth },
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
