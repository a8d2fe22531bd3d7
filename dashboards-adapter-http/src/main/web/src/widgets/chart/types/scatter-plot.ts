import { ScatterChart } from 'echarts/charts';
import { use } from 'echarts/core';
import { t } from '../../../language/messages';
import { aimedAt, GRID, smallText, valueAxis } from '../axes';
import type { ChartModel } from '../chart-model';
import type { ChartSeries } from '../chart-series';
import { plotted } from '../chart-snapshot';
import { goalLegend, goalLine } from '../goal-line';
import type { Plot } from '../plot';
import { textFit } from '../text-fit';
import { nameAlignments } from './point-names';

use(ScatterChart);

const MAX_NAMED_POINTS = 30;

const DIAMETER = { least: 5, usual: 10, most: 36 };

/** A point for each bucket: the first measure across, the second up, and a third as its area. */
export function scatterPlot(model: ChartModel): Plot {
  const { snapshot, labels, main } = model;
  const [across, up, size] = model.series.filter(({ role }) => role === 'measure') as [
    ChartSeries,
    ChartSeries,
    ChartSeries?,
  ];
  const largest = Math.max(0, ...(size?.values.map(Number) ?? []));
  const diameterAt = (bucket: number) => {
    if (!size || largest === 0) return labels.length > 100 ? 7 : DIAMETER.usual;
    const area = Math.max(0, Number(size.values[bucket])) / largest;
    return Math.max(DIAMETER.least, DIAMETER.most * Math.sqrt(area) * (labels.length > 50 ? 0.6 : 1));
  };
  const points = labels
    .map((_, bucket) => ({
      bucket,
      value: [across, up].map(({ values }) => plotted(values[bucket], snapshot.logScale)),
      symbolSize: diameterAt(bucket),
    }))
    .filter(({ value }) => !value.includes(null))
    // Small points lie on top, where they can be pointed at.
    .sort((one, other) => other.symbolSize - one.symbolSize);
  const missing = labels.filter((_, at) => across.values[at] == null || up.values[at] == null).length;

  return {
    legend: [
      ...(size ? [{ label: t('chart.sizeShows', { measure: size.label }), color: main.color }] : []),
      ...goalLegend(model, up),
    ],
    remarks: missing > 0 ? [t('chart.missingCoordinate', { count: missing })] : [],
    option: (theme, { width, height }) => {
      const { cut, widest } = textFit(theme);
      const isNamed = snapshot.labels || points.length <= MAX_NAMED_POINTS;
      const names = isNamed ? points.map(({ bucket }) => cut(labels[bucket]?.short ?? '', 110)) : [];
      const place = (value?: number | null) => (snapshot.logScale ? Math.log(Number(value)) : Number(value));
      const alignments = nameAlignments(
        points.slice(0, names.length).map(({ value: [x, y], symbolSize }, index) => ({
          x: place(x),
          y: place(y),
          rise: symbolSize / 2,
          nameWidth: widest([names[index] ?? '']),
        })),
        // The axes take some room, and reach past the points to round numbers.
        { width: (width - 80) * 0.7, height: (height - 60) * 0.7 },
      );
      const axis = (series: ChartSeries, room: number, nameGap: number) => ({
        ...valueAxis(model, [series], theme, room < 420 ? 3 : 5),
        scale: true,
        name: series.label,
        nameLocation: 'middle' as const,
        nameGap,
        nameTruncate: { maxWidth: room - 40, ellipsis: '…' },
        nameTextStyle: smallText(theme),
      });
      return {
        grid: { ...GRID, top: 20, right: 20 },
        xAxis: axis(across, width, 26),
        yAxis: axis(up, height, 12),
        series: [
          {
            type: 'scatter',
            clip: false,
            label: {
              position: 'top',
              distance: 2,
              opacity: 1,
              ...smallText(theme),
              padding: 1,
              formatter: ({ dataIndex }) => names[dataIndex] ?? '',
            },
            labelLayout: { hideOverlap: true },
            data: points.map(({ bucket, value, symbolSize }, index) => ({
              value: value as number[],
              symbolSize,
              label: { show: alignments[index] !== undefined, align: alignments[index] },
              ...aimedAt(model, { bucket }),
              itemStyle: {
                color: theme.color(labels[bucket]?.color ?? main.color),
                borderColor: theme.surface,
                opacity: 0.75,
              },
            })),
          },
          ...goalLine(model, theme),
        ],
      };
    },
  };
}
