import type { Drawing } from '../surface';
import type { ChartModel } from './chart-model';
import { chartOption } from './chart-option';
import type { ChartTheme } from './chart-theme';
import { init, type EChartsType } from './echarts';

export class ChartDrawing implements Drawing {
  private readonly chart: EChartsType;
  private shown?: { model: ChartModel; theme: ChartTheme };

  constructor(private readonly element: HTMLElement) {
    this.chart = init(element, null, { renderer: 'svg' });
  }

  show(model: ChartModel, theme: ChartTheme): void {
    this.shown = { model, theme };
    this.chart.setOption(chartOption(model, theme, this.element.clientWidth), { notMerge: true });
  }

  resize(): void {
    const { clientWidth, clientHeight } = this.element;
    if (clientWidth === this.chart.getWidth() && clientHeight === this.chart.getHeight()) return;
    this.chart.resize();
    // The room for labels depends on the width.
    if (this.shown) this.show(this.shown.model, this.shown.theme);
  }

  dispose(): void {
    this.chart.dispose();
  }
}
