import type { ThemeWatcher } from '../../theme/theme-watcher';

const SERIES_COLORS = 10;

export interface ChartTheme {
  series: string[];
  annotation: string;
  muted: string;
  border: string;
  surface: string;
  font: string;
}

export const seriesVariable = (index: number) => `--dash-series-${(index % SERIES_COLORS) + 1}`;

export function chartTheme(theme: ThemeWatcher, host: Element): ChartTheme {
  return {
    series: Array.from({ length: SERIES_COLORS }, (_, index) => theme.color(seriesVariable(index))),
    annotation: theme.color('--dash-annotation'),
    muted: theme.color('--dash-muted'),
    border: theme.color('--dash-border'),
    surface: theme.color('--dash-surface'),
    font: getComputedStyle(host).fontFamily,
  };
}
