import type { Drawing } from '../drawing-controller';
import type { ChartModel } from './chart-model';
import { chartOption } from './chart-option';
import type { ChartTheme } from './chart-theme';
import { init, type EChartsType } from './echarts';

export class ChartDrawing implements Drawing {
  private readonly chart: EChartsType;
  private shown?: { model: ChartModel; theme: ChartTheme };

  constructor(
    private readonly element: HTMLElement,
    pick: (bucket: number, series?: number) => void,
  ) {
    this.chart = init(element, null, { renderer: 'svg' });
    this.chart.on('click', ({ componentType, seriesType, dataIndex, seriesIndex }) => {
      if (componentType === 'series' && seriesType !== 'line') pick(dataIndex, seriesIndex);
    });
    // A line is too thin to aim at, so anywhere above a bucket counts.
    this.chart.getZr().on('click', ({ offsetX, offsetY }) => {
      const type = this.shown?.model.snapshot.chartType;
      if ((type !== 'Line' && type !== 'Area') || !this.chart.containPixel('grid', [offsetX, offsetY]))
        return;
      pick(this.chart.convertFromPixel({ xAxisIndex: 0 }, offsetX));
    });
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
