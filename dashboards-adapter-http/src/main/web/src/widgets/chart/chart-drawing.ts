import { keepingLanguage } from '../../language/messages';
import type { Drawing } from '../drawing-controller';
import type { ChartTarget } from './chart-filters';
import type { ChartModel } from './chart-model';
import type { ChartTheme } from './chart-theme';
import { tooltipAt, tooltipElement } from './chart-tooltip';
import { init, type ChartOption, type EChartsType } from './echarts';
import type { Plot } from './plot';

interface Scene {
  model: ChartModel;
  plot: Plot;
  theme: ChartTheme;
}

const targetOf = (data: unknown) => (data as { standsFor?: ChartTarget } | undefined)?.standsFor;

export class ChartDrawing implements Drawing {
  private readonly chart: EChartsType;
  private scene?: Scene;

  constructor(
    private readonly element: HTMLElement,
    pick: (target: ChartTarget) => void,
  ) {
    this.chart = init(element, null, { renderer: 'svg' });
    // ECharts hears a click on a shape before the listener below does.
    let handled: unknown;
    this.chart.on('click', ({ componentType, seriesType, data, event }) => {
      const target = targetOf(data);
      if (componentType !== 'series' || seriesType === 'line' || !target) return;
      handled = event;
      pick(target);
    });
    this.chart.getZr().on('click', (event) => {
      const { offsetX, offsetY } = event;
      const axis = this.scene?.plot.clickAxis;
      if (event === handled || !axis || !this.chart.containPixel('grid', [offsetX, offsetY])) return;
      pick({
        bucket: this.chart.convertFromPixel({ [`${axis}AxisIndex`]: 0 }, axis === 'x' ? offsetX : offsetY),
      });
    });
  }

  show(scene: Scene): void {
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
    backgroundColor: theme.surface,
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
