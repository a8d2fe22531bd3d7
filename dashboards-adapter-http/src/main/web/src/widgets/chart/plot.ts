import type { ChartColor } from './chart-colors';
import type { ChartTarget } from './chart-filters';
import type { ChartTheme } from './chart-theme';
import type { Tooltip } from './chart-tooltip';
import type { ChartOption } from './echarts';

export interface Size {
  width: number;
  height: number;
}

export interface Swatch {
  color: ChartColor;
  look?: 'box' | 'faded' | 'line' | 'dashed';
}

export interface LegendEntry extends Swatch {
  label: string;
  figure?: string;
}

/** The key to colours that stand for values. */
export interface ScaleLegend {
  low: string;
  high: string;
  /** A CSS image. */
  gradient: string;
  /** The same gradient, for a canvas. */
  stops(theme: ChartTheme): { offset: number; color: string }[];
}

/**
 * How one type of chart draws a model.
 *
 * Labels come from data, so they reach ECharts only as results of formatter functions, never as templates, and no
 * `rich` styles are declared that would make it read markup in them. A data item says what it stands for in a member
 * `standsFor`.
 */
export interface Plot {
  option(theme: ChartTheme, size: Size): ChartOption;
  legend?: LegendEntry[];
  scale?: ScaleLegend;
  remarks?: string[];
  /** By default it lists every series at the bucket. */
  tooltip?(target: ChartTarget): Tooltip;
  /** Set where the tooltip follows the axis of buckets, and not the shape under the pointer. */
  pointer?: 'shadow' | 'line';
  /** Set where lines are drawn along this axis. They are too thin to aim at, so a click anywhere at a bucket counts. */
  clickAxis?: 'x' | 'y';
}
