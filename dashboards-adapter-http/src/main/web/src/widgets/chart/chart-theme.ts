import { color as colors } from 'echarts/core';
import type { ThemeWatcher } from '../../theme/theme-watcher';
import type { ChartColor } from './chart-colors';

/** The theme's colours as values, since ECharts computes with them. */
export interface ChartTheme {
  color(color: ChartColor): string;
  annotation: string;
  text: string;
  muted: string;
  border: string;
  subtle: string;
  surface: string;
  font: string;
}

export function chartTheme(watcher: ThemeWatcher, host: Element): ChartTheme {
  const resolved = new Map<string, string>();
  const resolve = (base: string) => {
    const value = resolved.get(base) ?? (base.startsWith('--') ? watcher.color(base) : base);
    resolved.set(base, value);
    return value;
  };
  return {
    color: ({ base, shade = 0 }) =>
      shade === 0 ? resolve(base) : mix(resolve(base), shade < 0 ? '#000' : '#fff', Math.abs(shade)),
    annotation: resolve('--dash-annotation'),
    text: resolve('--dash-text'),
    muted: resolve('--dash-muted'),
    border: resolve('--dash-border'),
    subtle: resolve('--dash-subtle'),
    surface: resolve('--dash-surface'),
    font: getComputedStyle(host).fontFamily,
  };
}

/** A host's colour in a notation that ECharts cannot read, such as oklch(), stays as it is. */
export function mix(from: string, to: string, amount: number): string {
  return colors.parse(from) && colors.parse(to) ? colors.lerp(amount, [from, to]) : from;
}

/** For text on a filled shape. */
export const inkOn = (fill: string) => (colors.lum(fill, 1) > 0.55 ? '#10141f' : '#ffffff');
