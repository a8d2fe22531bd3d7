import {
  AppWindow,
  ChartArea,
  ChartBar,
  ChartCandlestick,
  ChartColumn,
  ChartLine,
  ChartNoAxesGantt,
  ChartPie,
  ChartScatter,
  Earth,
  FileText,
  Funnel,
  Grid2x2,
  Grid3x3,
  Hash,
  Heading,
  Image,
  LayoutDashboard,
  List,
  MapPin,
  Puzzle,
  SlidersHorizontal,
  SquareArrowOutUpRight,
  Table2,
  Shuffle,
  type IconNode,
} from 'lucide';
import type { ChartType } from '../analysis/chart-types';

const KIND_SHAPES = new Map<string, IconNode>(
  Object.entries({
    Kpi: Hash,
    Chart: ChartColumn,
    Table: Table2,
    Pivot: Grid3x3,
    Map: MapPin,
    Markdown: FileText,
    Text: Heading,
    Image,
    Control: SlidersHorizontal,
    shortcut: SquareArrowOutUpRight,
    list: List,
    iframe: AppWindow,
  }),
);

/** The icon of a kind, or of an app's type of widget. */
export const kindShape = (name: string) => KIND_SHAPES.get(name) ?? Puzzle;

const DONUT: IconNode = [
  ['circle', { cx: 12, cy: 12, r: 10 }],
  ['circle', { cx: 12, cy: 12, r: 4 }],
  ['path', { d: 'M12 2v6M16 12h6' }],
];

export const CHART_SHAPES: Record<ChartType, IconNode> = {
  Bar: ChartColumn,
  HorizontalBar: ChartBar,
  Line: ChartLine,
  Area: ChartArea,
  Pie: ChartPie,
  Donut: DONUT,
  Scatter: ChartScatter,
  Funnel,
  Waterfall: ChartNoAxesGantt,
  Treemap: LayoutDashboard,
  Sankey: Shuffle,
  Heatmap: Grid2x2,
  BoxPlot: ChartCandlestick,
  Regions: Earth,
};
