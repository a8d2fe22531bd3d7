import { CustomChart } from 'echarts/charts';
import { use } from 'echarts/core';
import { t } from '../../../language/messages';
import { isSequential } from '../../figures/figure';
import { aimedAt, categoryAxis, GRID, smallText, valueAxis } from '../axes';
import type { ChartColor } from '../chart-colors';
import { plainLabel } from '../chart-labels';
import type { ChartModel } from '../chart-model';
import { hasOrderedKeys, type Value } from '../chart-snapshot';
import { tooltipAt } from '../chart-tooltip';
import { goalLegend, goalLine } from '../goal-line';
import type { Plot } from '../plot';
import { textFit } from '../text-fit';

use(CustomChart);

const RISE = { base: '--dash-green' };
const FALL = { base: '--dash-red' };

interface Step {
  value: Value;
  from: number;
  to: number;
  color: ChartColor;
}

/** Each change starts where the one before ended. The last step is the server's total, which stands on zero. */
export function waterfallSteps({ main, labels }: ChartModel): Step[] {
  let level = 0;
  const changes = main.values.map((value, bucket) => {
    const from = level;
    level += Number(value ?? 0);
    return { value, from, to: level, color: labels[bucket]?.color ?? (Number(value) < 0 ? FALL : RISE) };
  });
  const { total } = main.measure;
  if (total === null || isSequential(main.measure)) return changes;
  return [...changes, { value: total, from: 0, to: Number(total), color: main.color }];
}

export function waterfallPlot(model: ChartModel): Plot {
  const { snapshot, main } = model;
  const steps = waterfallSteps(model);
  const total = t('chart.total');
  const hasTotal = steps.length > model.labels.length;
  const labels = hasTotal ? [...model.labels, plainLabel(total)] : model.labels;
  const uses = (color: ChartColor) => steps.some((step) => step.color === color);
  const texts = steps.map(({ value }) => (value == null ? '' : main.formatShort(value)));
  return {
    legend: [
      ...[
        { label: t('chart.increase'), color: RISE },
        { label: t('chart.decrease'), color: FALL },
        { label: total, color: main.color },
      ].filter(({ color }) => uses(color)),
      ...goalLegend(model),
    ],
    pointer: 'shadow',
    tooltip: ({ bucket = 0 }) =>
      bucket < model.labels.length
        ? tooltipAt(model, { bucket })
        : { heading: total, lines: [{ label: main.label, figure: main.format(main.measure.total) }] },
    option: (theme, size) => {
      const room = (size.width - 60) / steps.length;
      const labelled = textFit(theme).widest(texts) + 2 <= room;
      return {
        grid: { ...GRID, top: labelled ? 20 : GRID.top },
        xAxis: categoryAxis(labels, theme, size, { ordered: hasOrderedKeys(snapshot), namesLast: true }),
        yAxis: valueAxis(model, [main], theme),
        series: [
          {
            type: 'custom',
            encode: { x: 0, y: [1, 2] },
            data: steps.map(({ from, to }, bucket) => ({
              value: [bucket, from, to],
              ...aimedAt(model, { bucket }),
            })),
            renderItem: ({ dataIndex: bucket }, api) => {
              const { from, to, color } = steps[bucket] as Step;
              const [x = 0, start = 0] = api.coord([bucket, from]);
              const [, end = 0] = api.coord([bucket, to]);
              const [band = 0] = api.size?.([1, 0]) as number[];
              const width = Math.min(48, band * 0.7);
              const top = Math.min(start, end);
              const joinsNext =
                bucket < model.labels.length - 1 || (model.addsUp && bucket < steps.length - 1);
              return {
                type: 'group',
                children: [
                  {
                    type: 'rect',
                    cursor: aimedAt(model, { bucket }).cursor,
                    shape: {
                      x: x - width / 2,
                      y: top,
                      width,
                      height: Math.max(from === to ? 0 : 1, Math.abs(end - start)),
                      r: 2,
                    },
                    style: { fill: theme.color(color) },
                  },
                  {
                    type: 'line',
                    silent: true,
                    ignore: !joinsNext,
                    shape: { x1: x - width / 2, x2: x + band + width / 2, y1: end, y2: end },
                    style: { stroke: theme.muted, opacity: 0.45 },
                  },
                  {
                    type: 'text',
                    silent: true,
                    ignore: !labelled,
                    style: {
                      text: texts[bucket],
                      x,
                      y: top - 4,
                      align: 'center',
                      verticalAlign: 'bottom',
                      fill: theme.text,
                      fontSize: smallText(theme).fontSize,
                      fontFamily: theme.font,
                    },
                  },
                ],
              };
            },
          },
          ...goalLine(model, theme),
        ],
      };
    },
  };
}
