import { keepingLanguage } from '../../language/messages';
import type { Drawing } from '../drawing-controller';
import { BucketSelection } from './bucket-selection';
import type { ChartTarget } from './chart-filters';
import type { ChartModel } from './chart-model';
import type { ChartSeries } from './chart-series';
import type { ChartTheme } from './chart-theme';
import { tooltipAt, tooltipElement } from './chart-tooltip';
import { init, type ChartOption, type EChartsType } from './echarts';
import type { Plot } from './plot';
import { TapGuard } from './tap-guard';
import type { RangeChoice } from './time-range';

export interface Scene {
  model: ChartModel;
  plot: Plot;
  theme: ChartTheme;
  /** Missing unless its horizontal axis is one of time, of which a range can be chosen. */
  chooseRange?: RangeChoice;
  /** @param at within the window */
  pick(target: ChartTarget, at: DOMRect): void;
}

/** In pixels, how far from a line's point a click still means that point. */
const POINT_REACH = 12;

const targetOf = (data: unknown) => (data as { standsFor?: ChartTarget } | undefined)?.standsFor;

export class ChartDrawing implements Drawing {
  private readonly selection: BucketSelection;

  private readonly chart: EChartsType;
  private readonly taps: TapGuard;
  private scene?: Scene;

  constructor(private readonly element: HTMLElement) {
    this.chart = init(element, null, { renderer: 'svg' });
    this.taps = new TapGuard(element);
    this.selection = new BucketSelection(element, this.chart, () => this.scene);
    // ECharts hears a click on a shape before the listener below does.
    let handled: unknown;
    this.chart.on('click', ({ componentType, seriesType, data, event }) => {
      const target = targetOf(data);
      if (componentType !== 'series' || seriesType === 'line' || !target || !event) return;
      handled = event;
      this.pick(target, event.offsetX, event.offsetY);
    });
    this.chart.getZr().on('click', (event) => {
      const { offsetX: x, offsetY: y } = event;
      const axis = this.scene?.plot.clickAxis;
      if (event === handled || !axis || !this.chart.containPixel('grid', [x, y])) return;
      const bucket = this.chart.convertFromPixel({ [`${axis}AxisIndex`]: 0 }, axis === 'x' ? x : y);
      this.pick(this.pointNear(bucket, axis, axis === 'x' ? y : x) ?? { bucket }, x, y);
    });
  }

  private pick(target: ChartTarget, x: number, y: number) {
    if (this.selection.hasDragged || !this.taps.allows(JSON.stringify(target))) return;
    const { left, top } = this.element.getBoundingClientRect();
    this.scene?.pick(target, new DOMRect(left + x + 4, top + y));
  }

  /**
   * The point of one of several lines, where a menu will name it. Without one, a click filters by its bucket at once,
   * and would be too easily taken for a series. Stacked lines are not drawn at their values.
   */
  private pointNear(bucket: number, bucketAxis: 'x' | 'y', pixel: number): ChartTarget | undefined {
    const model = this.scene?.model;
    if (!model?.showsRows || model.snapshot.stacked) return undefined;
    const drawn = model.series.filter((series) => series.drawn);
    const sides = [...new Set(drawn.map(({ measure }) => measure.axis))];
    const distanceOf = ({ measure, values }: ChartSeries) => {
      const axis = { [bucketAxis === 'x' ? 'yAxisIndex' : 'xAxisIndex']: sides.indexOf(measure.axis) };
      return Math.abs(this.chart.convertToPixel(axis, Number(values[bucket] ?? NaN)) - pixel);
    };
    const [nearest] = drawn
      .filter(
        (one) =>
          one.shape !== 'Bar' && one.role !== 'previous' && !one.isOther && distanceOf(one) <= POINT_REACH,
      )
      .sort((one, other) => distanceOf(one) - distanceOf(other));
    return nearest && { bucket, series: nearest.splitIndex, measure: nearest.measure.name };
  }

  show(scene: Scene): void {
    if (scene.model !== this.scene?.model) {
      this.taps.reset();
      this.selection.clear();
    }
    this.scene = scene;
    const { clientWidth: width, clientHeight: height } = this.element;
    this.fit();
    this.chart.setOption(
      {
        animation: false,
        textStyle: { fontFamily: scene.theme.font },
        tooltip: tooltipOption(scene),
        ...scene.plot.option(scene.theme, { width, height }),
      },
      { notMerge: true },
    );
  }

  resize(): void {
    // The layout of labels depends on the size.
    if (this.fit() && this.scene) this.show(this.scene);
  }

  /** Whether the size has changed. */
  private fit(): boolean {
    const { clientWidth, clientHeight } = this.element;
    if (clientWidth === this.chart.getWidth() && clientHeight === this.chart.getHeight()) return false;
    this.chart.resize();
    return true;
  }

  dispose(): void {
    this.taps.dispose();
    this.chart.dispose();
  }
}

function tooltipOption({ model, plot, theme }: Scene): ChartOption['tooltip'] {
  const contentAt = keepingLanguage((target: ChartTarget) =>
    tooltipElement(plot.tooltip?.(target) ?? tooltipAt(model, target)),
  );
  return {
    trigger: plot.pointer ? 'axis' : 'item',
    confine: true,
    backgroundColor: 'var(--dash-surface)',
    borderColor: theme.border,
    extraCssText: 'border-radius: 8px; box-shadow: var(--dash-shadow-raised)',
    axisPointer: { type: plot.pointer ?? 'none', shadowStyle: { color: theme.muted, opacity: 0.08 } },
    formatter: (pointed) => {
      const [first] = [pointed].flat();
      const target = plot.pointer ? { bucket: first?.dataIndex } : targetOf(first?.data);
      return target ? contentAt(target) : '';
    },
  };
}
