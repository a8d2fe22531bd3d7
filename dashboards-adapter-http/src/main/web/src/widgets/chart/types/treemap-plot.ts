import { hierarchy, treemap, type HierarchyRectangularNode } from 'd3-hierarchy';
import { CustomChart } from 'echarts/charts';
import { use } from 'echarts/core';
import { aimedAt } from '../axes';
import { GRAY } from '../chart-colors';
import type { ChartModel } from '../chart-model';
import { inkOn, mix } from '../chart-theme';
import type { Plot, Size } from '../plot';

use(CustomChart);

const LINE_HEIGHT = 15;
const HEADING_HEIGHT = 20;
const PADDING = 5;
const MIN_TEXT_WIDTH = 26;
/** Wide enough for any digit, since a figure that is cut short would read as another. */
const FIGURE_CHARACTER_WIDTH = 7.2;

interface Box {
  bucket: number;
  series?: number;
  value: number;
  children?: Box[];
}

type PlacedBox = HierarchyRectangularNode<Box>;

const isHeaded = ({ x0, x1, y0, y1 }: PlacedBox) => x1 - x0 >= 36 && y1 - y0 >= 2 * HEADING_HEIGHT;

/** A box for each bucket, and after those the boxes of their series, which lie inside them. */
export function treemapBoxes({ labels, main, split }: ChartModel, { width, height }: Size): PlacedBox[] {
  const buckets = labels.map((_, bucket): Box => {
    const children = split
      .map(({ values }, series) => ({ bucket, series, value: Number(values[bucket] ?? 0) }))
      .filter(({ value }) => value > 0)
      .sort((one, other) => other.value - one.value);
    const value = Number(main.values[bucket]);
    // A bucket's area is its own figure, also where its parts overlap, as distinct counts may.
    const parts = children.reduce((all, child) => all + child.value, 0);
    return {
      bucket,
      value,
      children: children.map((child) => ({ ...child, value: (child.value / parts) * value })),
    };
  });
  const root = hierarchy<Box>({ bucket: -1, value: 0, children: buckets.filter(({ value }) => value > 0) });
  const border = (box: PlacedBox) => (box.depth === 1 && isHeaded(box) ? 2 : 0);
  return treemap<Box>()
    .size([width, height])
    .paddingInner(({ depth }) => (depth === 0 && labels.length <= 60 ? 2 : 1))
    .paddingOuter(border)
    .paddingTop((box) => (border(box) ? HEADING_HEIGHT : 0))(
      root.sum(({ value, children }) => (children?.length ? 0 : value)),
    )
    .descendants()
    .slice(1);
}

export function treemapPlot(model: ChartModel): Plot {
  const { labels, main, split } = model;
  const linesIn = (box: PlacedBox): string[] => {
    const { bucket, series = -1 } = box.data;
    const [width, height] = [box.x1 - box.x0 - 2 * PADDING, box.y1 - box.y0 - PADDING];
    const name = split[series]?.label ?? labels[bucket]?.full ?? '';
    const figure = main.formatShort((split[series] ?? main).values[bucket]);
    const fits = (text: string) => text.length * FIGURE_CHARACTER_WIDTH <= width;
    if (box.children)
      return isHeaded(box) ? [fits(`${name} · ${figure}`) ? `${name} · ${figure}` : name] : [];
    if (
      width < MIN_TEXT_WIDTH ||
      height < LINE_HEIGHT ||
      (box.depth > 1 && !isHeaded(box.parent as PlacedBox))
    )
      return [];
    return fits(figure) && height >= 2 * LINE_HEIGHT ? [name, figure] : [name];
  };
  return {
    option: (theme, size) => {
      const boxes = treemapBoxes(model, size);
      const aimOf = ({ data: { bucket, series } }: PlacedBox) => aimedAt(model, { bucket, series });
      return {
        series: {
          type: 'custom',
          coordinateSystem: 'none',
          progressive: 0,
          data: boxes.map((box) => ({ value: 0, ...aimOf(box) })),
          renderItem: ({ dataIndex }) => {
            const box = boxes[dataIndex] as PlacedBox;
            const { x0: x, y0: y, x1, y1, depth } = box;
            const color = theme.color(labels[box.data.bucket]?.color ?? GRAY);
            const fill = depth === 1 ? color : mix(color, theme.surface, 0.3);
            return {
              type: 'rect',
              cursor: aimOf(box).cursor,
              z2: depth * 10,
              shape: { x, y, width: x1 - x, height: y1 - y, r: depth === 1 ? 3 : 1 },
              style: { fill },
              // A hovered box would otherwise rise above the boxes inside it.
              emphasisDisabled: box.children !== undefined,
              textConfig: { position: [PADDING, 3] },
              textContent: {
                type: 'text',
                silent: true,
                style: {
                  text: linesIn(box).join('\n'),
                  width: x1 - x - 2 * PADDING,
                  overflow: 'truncate',
                  ellipsis: '…',
                  fill: inkOn(fill),
                  fontSize: 11,
                  fontWeight: box.children ? 600 : 400,
                  fontFamily: theme.font,
                  lineHeight: LINE_HEIGHT,
                },
              },
            };
          },
        },
      };
    },
  };
}
