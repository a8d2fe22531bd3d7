import { CustomChart } from 'echarts/charts';
import { use } from 'echarts/core';
import { aimedAt, categoryAxis, GRID } from '../axes';
import { plainLabel } from '../chart-labels';
import type { ChartModel } from '../chart-model';
import { hasOrderedKeys } from '../chart-snapshot';
import { inkOn } from '../chart-theme';
import type { Plot } from '../plot';
import { textFit } from '../text-fit';
import { colorScale } from './color-scale';

use(CustomChart);

/** Buckets run across and series down. Cells show their figures where all of those fit. */
export function heatmapPlot(model: ChartModel): Plot {
  const { snapshot, labels, split, main } = model;
  const cells = split.flatMap(({ values }, series) =>
    labels.map((_, bucket) => ({ bucket, series, value: values[bucket] })),
  );
  const scale = colorScale(
    model,
    cells.map(({ value }) => value),
  );
  const rows = split.map(({ label }) => plainLabel(label));
  return {
    scale: scale.legend,
    option: (theme, size) => {
      const { widest } = textFit(theme);
      const rowLabelWidth = Math.min(size.width * 0.33, widest(rows.map(({ short }) => short)));
      const across = { ...size, width: size.width - rowLabelWidth + 48 };
      const room = (size.width - rowLabelWidth - 16) / labels.length - 4;
      const labelled = room > 12 && widest(cells.map(({ value }) => main.formatShort(value))) <= room;
      const bare = { axisLine: { show: false } };
      return {
        grid: { ...GRID, top: 2 },
        xAxis: { ...categoryAxis(labels, theme, across, { ordered: hasOrderedKeys(snapshot) }), ...bare },
        yAxis: { ...categoryAxis(rows, theme, size, { vertical: true }), ...bare },
        series: {
          type: 'custom',
          progressive: 0,
          data: cells.map(({ bucket, series }) => ({
            value: [bucket, series],
            ...aimedAt(model, { bucket, series }),
          })),
          renderItem: ({ dataIndex }, api) => {
            const { bucket, series, value } = cells[dataIndex] as (typeof cells)[number];
            const [x = 0, y = 0] = api.coord([bucket, series]);
            const [width = 0, height = 0] = api.size?.([1, 1]) as number[];
            const gap = Math.min(width, height) > 10 ? 2 : 0;
            const fill = scale.colorOf(value, theme);
            return {
              type: 'rect',
              cursor: aimedAt(model, { bucket, series }).cursor,
              shape: {
                x: x - (width - gap) / 2,
                y: y - (height - gap) / 2,
                width: width - gap,
                height: height - gap,
                r: gap * 1.5,
              },
              style: { fill: fill ?? 'transparent' },
              ...(fill &&
                labelled &&
                height >= 14 && {
                  textConfig: { position: 'inside' },
                  textContent: {
                    type: 'text',
                    style: {
                      text: main.formatShort(value),
                      fill: inkOn(fill),
                      fontSize: 11,
                      fontFamily: theme.font,
                    },
                  },
                }),
            };
          },
        },
      };
    },
  };
}
