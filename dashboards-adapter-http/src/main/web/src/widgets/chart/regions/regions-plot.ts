import { geoPath } from 'd3-geo';
import { CustomChart } from 'echarts/charts';
import { use } from 'echarts/core';
import { t } from '../../../language/messages';
import { aimedAt } from '../axes';
import type { ChartModel } from '../chart-model';
import type { ChartSnapshot } from '../chart-snapshot';
import { tooltipAt } from '../chart-tooltip';
import type { Plot } from '../plot';
import { colorScale } from '../types/color-scale';
import type { Outlines } from './outlines';
import { atlasFor, regionId, type Atlas } from './region-names';

use(CustomChart);

/** In square pixels. A smaller region is drawn as a dot, or nobody would see it. */
const MIN_AREA = 12;
const MAX_LISTED_KEYS = 20;

const loaded: Partial<Record<Atlas, Outlines>> = {};

const atlasOf = ({ buckets, groupBy, groupByLabel }: ChartSnapshot) =>
  atlasFor(
    buckets.map(({ key }) => key),
    `${groupBy} ${groupByLabel}`,
  );

/** Only the outlines that a chart needs are loaded. */
export function regionsPlot(model: ChartModel): Plot | Promise<void> {
  const atlas = atlasOf(model.snapshot);
  const outlines = loaded[atlas];
  if (outlines) return plotOn(model, atlas, outlines);
  return (atlas === 'states' ? import('./state-outlines') : import('./country-outlines')).then((module) => {
    loaded[atlas] = module.outlines;
  });
}

/** Two keys may name one region, as US and USA do. Their values need not add up, so the larger one is drawn. */
export function placeBuckets({ snapshot, main }: ChartModel, atlas: Atlas, outlines: Outlines) {
  const ids = new Set(outlines.all.map(({ id }) => id));
  const size = (bucket: number) => Math.abs(Number(main.values[bucket]));
  const bucketById = new Map<unknown, number>();
  const [unknown, repeated]: [number[], number[]] = [[], []];
  for (const bucket of [...snapshot.buckets.keys()].sort((one, other) => size(other) - size(one))) {
    const id = regionId(atlas, snapshot.buckets[bucket]?.key);
    if (!id || !ids.has(id)) unknown.push(bucket);
    else if (bucketById.has(id)) repeated.push(bucket);
    else bucketById.set(id, bucket);
  }
  return { bucketById, unknown, repeated };
}

function plotOn(model: ChartModel, atlas: Atlas, outlines: Outlines): Plot {
  const { labels, main } = model;
  const { bucketById, unknown, repeated } = placeBuckets(model, atlas, outlines);
  const regions = outlines.all.flatMap((outline) => {
    const bucket = bucketById.get(outline.id);
    return bucket === undefined ? [] : [{ outline, bucket }];
  });
  const scale = colorScale(
    model,
    regions.map(({ bucket }) => main.values[bucket]),
  );
  const listed = (message: 'chart.notPlaced' | 'chart.sameRegion', buckets: number[]) => {
    const keys = buckets
      .slice(0, MAX_LISTED_KEYS)
      .map((bucket) => `${labels[bucket]?.full} (${main.textAt(bucket)})`);
    if (buckets.length > keys.length) keys.push(t('more', { count: String(buckets.length - keys.length) }));
    return keys.length > 0 ? [t(message, { keys: keys.join(', ') })] : [];
  };
  return {
    scale: scale.legend,
    remarks: [...listed('chart.notPlaced', unknown), ...listed('chart.sameRegion', repeated)],
    tooltip: (target) => {
      const tooltip = tooltipAt(model, target);
      const name = regions.find(({ bucket }) => bucket === target.bucket)?.outline.properties.name;
      const isCode = tooltip.heading.length <= 3;
      return isCode ? { ...tooltip, heading: `${tooltip.heading} · ${name}` } : tooltip;
    },
    option: (theme, size) => {
      if (size.width <= 0 || size.height <= 0) return {};
      const path = geoPath(
        outlines.project(
          size,
          regions.map(({ outline }) => outline),
        ),
      ).digits(1);
      const rest = outlines.all.filter(({ id }) => !bucketById.has(id));
      const stroke = { stroke: theme.surface, lineWidth: 0.6, lineJoin: 'round' } as const;
      const unplotted = { type: 'custom', coordinateSystem: 'none', progressive: 0 } as const;
      return {
        series: [
          {
            ...unplotted,
            silent: true,
            data: [0],
            renderItem: () => ({
              type: 'path',
              shape: { pathData: path({ type: 'FeatureCollection', features: rest }) ?? '' },
              style: { fill: theme.border, opacity: 0.7, ...stroke },
            }),
          },
          {
            ...unplotted,
            data: regions.map(({ bucket }) => ({ value: 0, ...aimedAt(model, { bucket }) })),
            renderItem: ({ dataIndex }) => {
              const { outline, bucket } = regions[dataIndex] as (typeof regions)[number];
              const chosen = labels[bucket]?.color;
              const fill = chosen
                ? theme.color(chosen)
                : (scale.colorOf(main.values[bucket], theme) ?? theme.border);
              const common = {
                cursor: aimedAt(model, { bucket }).cursor,
                style: { fill, stroke: theme.muted, lineWidth: 0.4, lineJoin: stroke.lineJoin },
                emphasis: { style: { fill, stroke: theme.text, lineWidth: 1 } },
              };
              if (path.area(outline) >= MIN_AREA)
                return { ...common, type: 'path', shape: { pathData: path(outline) ?? '' } };
              const [cx, cy] = path.centroid(outline);
              return { ...common, type: 'circle', z2: 1, shape: { cx, cy, r: 3 } };
            },
          },
        ],
      };
    },
  };
}
