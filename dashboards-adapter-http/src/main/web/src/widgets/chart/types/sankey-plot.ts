import { SankeyChart } from 'echarts/charts';
import { use } from 'echarts/core';
import { aimedAt } from '../axes';
import { GRAY, type ChartColor } from '../chart-colors';
import type { ChartTarget } from '../chart-filters';
import type { ChartModel } from '../chart-model';
import { firstLines, tooltipAt } from '../chart-tooltip';
import { sum } from '../parts';
import type { Plot } from '../plot';
import { textFit } from '../text-fit';

use(SankeyChart);

interface FlowNode {
  id: string;
  label: string;
  color: ChartColor;
  target: ChartTarget;
  size: number;
}

/**
 * Buckets are sources and series are targets. A label that is both has a node on each side, so a cycle, or a flow from a
 * label to itself, is a link like any other.
 */
export function sankeyGraph({ labels, split, snapshot }: ChartModel) {
  const links = labels.flatMap((_, bucket) =>
    split
      .map(({ values }, series) => ({ bucket, series, value: Number(values[bucket]) }))
      .filter(({ value }) => value > 0),
  );
  const sources = labels.map(({ full, color = GRAY }, bucket): FlowNode => ({
    id: `from ${bucket}`,
    label: full,
    color,
    target: { bucket },
    size: sum(split.map(({ values }) => values[bucket])),
  }));
  const targets = split.map(({ label, color, values }, series): FlowNode => ({
    id: `to ${series}`,
    label,
    color,
    target: { series },
    size: sum(values),
  }));
  const isLast = ({ target }: FlowNode) => Number(split[target.series ?? -1]?.isOther ?? false);
  if (!snapshot.seriesHeader?.grouping)
    targets.sort((one, other) => isLast(one) - isLast(other) || other.size - one.size);
  const flowing = ({ size }: FlowNode) => size > 0;
  return { sources: sources.filter(flowing), targets: targets.filter(flowing), links };
}

export function sankeyPlot(model: ChartModel): Plot {
  const { labels, split } = model;
  const { sources, targets, links } = sankeyGraph(model);
  return {
    tooltip: (target) => {
      const part = split[target.series ?? -1];
      if (!part || target.bucket !== undefined) return tooltipAt(model, target);
      const lines = links
        .filter(({ series }) => series === target.series)
        .sort((one, other) => other.value - one.value)
        .map(({ bucket }) => ({ label: labels[bucket]?.full ?? '', figure: part.textAt(bucket) }));
      return { heading: part.label, lines: firstLines(lines) };
    },
    option: (theme, { width, height }) => {
      const { cut, widest } = textFit(theme);
      const roomFor = (nodes: FlowNode[]) => Math.min(width * 0.28, widest(nodes.map(({ label }) => label)));
      const side = (nodes: FlowNode[], position: 'left' | 'right') => {
        const labelWidth = roomFor(nodes);
        return nodes.map(({ id, label, color, target }) => ({
          name: id,
          ...aimedAt(model, target),
          itemStyle: { color: theme.color(color), borderRadius: 2 },
          label: { position, formatter: () => cut(label, labelWidth) },
        }));
      };
      return {
        series: {
          type: 'sankey',
          top: 6,
          bottom: 6,
          left: roomFor(sources) + 7,
          right: roomFor(targets) + 7,
          nodeWidth: 10,
          nodeGap: Math.min(10, (height * 0.3) / Math.max(sources.length, targets.length)),
          layoutIterations: 0,
          draggable: false,
          emphasis: { focus: 'adjacency' },
          label: { color: theme.text, fontSize: 11, lineHeight: 14 },
          labelLayout: { hideOverlap: true },
          lineStyle: { color: 'source', opacity: 0.3 },
          data: [...side(sources, 'left'), ...side(targets, 'right')],
          links: links.map(({ bucket, series, value }) => ({
            source: `from ${bucket}`,
            target: `to ${series}`,
            value,
            ...aimedAt(model, { bucket, series }),
          })),
        },
      };
    },
  };
}
