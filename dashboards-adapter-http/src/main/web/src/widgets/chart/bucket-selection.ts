import { emit } from '../../ui/emit';
import { isHorizontal } from './axis-series';
import type { Scene } from './chart-drawing';
import type { EChartsType } from './echarts';

/** In pixels. A hand that clicks moves a little too. */
const MIN_DRAG = 8;

const STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowUp: -1,
  ArrowRight: 1,
  ArrowDown: 1,
  Home: -Infinity,
  End: Infinity,
};

/** The buckets from the one at which a selection began to the one that it has reached. */
export interface BucketRange {
  anchor: number;
  head: number;
}

/**
 * Selects buckets along a chart's axis, by dragging or with the arrow keys. Its element fires `buckets-select` with the
 * {@link BucketRange} that the keys have reached.
 */
export class BucketSelection {
  /** Whether the last press became a drag, and so is no click. */
  hasDragged = false;

  private range?: BucketRange;
  private pressedAt?: number;
  private readonly band = Object.assign(document.createElement('div'), { className: 'band', hidden: true });

  constructor(
    private readonly element: HTMLElement,
    private readonly chart: EChartsType,
    private readonly scene: () => Scene | undefined,
  ) {
    element.append(this.band);
    // An element's drawing may be made anew, and these replace the listeners of the one before.
    element.onpointerdown = (event) => this.press(event);
    element.onpointermove = (event) => this.drag(event);
    element.onpointerup = () => this.release();
    element.onpointercancel = element.onblur = () => this.clear();
    element.onkeydown = (event) => this.onKeydown(event);
  }

  clear(): void {
    if (this.range) this.chart.dispatchAction({ type: 'hideTip' });
    this.range = this.pressedAt = undefined;
    this.band.hidden = true;
  }

  private press(event: PointerEvent) {
    this.hasDragged = false;
    // A finger that moves over a chart reads its tooltips or scrolls the page.
    const mayDrag = event.button === 0 && event.pointerType !== 'touch' && this.scene()?.chooseRange;
    this.pressedAt = mayDrag ? this.xOf(event) : undefined;
  }

  private drag(event: PointerEvent) {
    const { pressedAt } = this;
    if (pressedAt === undefined) return;
    if (event.buttons !== 1) return this.clear();
    if (!this.hasDragged && Math.abs(this.xOf(event) - pressedAt) < MIN_DRAG) return;
    this.hasDragged = true;
    this.element.setPointerCapture(event.pointerId);
    const bucketAt = (x: number) => this.within(this.chart.convertFromPixel({ xAxisIndex: 0 }, x));
    this.select({ anchor: bucketAt(pressedAt), head: bucketAt(this.xOf(event)) }, true);
  }

  private release() {
    const { range, pressedAt } = this;
    this.pressedAt = undefined;
    if (pressedAt === undefined || !this.hasDragged || !range) return;
    this.clear();
    this.scene()?.chooseRange?.(range.anchor, range.head);
  }

  private onKeydown(event: KeyboardEvent) {
    const { range } = this;
    const scene = this.scene();
    const step = STEPS[event.key];
    if (!scene?.plot.pointer || event.altKey || event.ctrlKey || event.metaKey) return;
    if (step !== undefined) {
      const head = this.within((range?.head ?? (step > 0 ? -1 : scene.model.labels.length)) + step);
      const anchor = event.shiftKey && scene.chooseRange ? (range?.anchor ?? head) : head;
      this.select({ anchor, head }, anchor !== head);
      this.chart.dispatchAction({ type: 'showTip', ...this.centerOf(head, scene) });
      emit(this.element, 'buckets-select', this.range);
    } else if (range && (event.key === 'Enter' || event.key === ' ')) this.choose(range, scene);
    else if (range && event.key === 'Escape') this.clear();
    else return;
    event.preventDefault();
  }

  private choose({ anchor, head }: BucketRange, scene: Scene) {
    if (anchor !== head) return scene.chooseRange?.(anchor, head);
    const { left, top } = this.element.getBoundingClientRect();
    const { x, y } = this.centerOf(head, scene);
    scene.pick({ bucket: head }, new DOMRect(left + x, top + y));
  }

  private select(range: BucketRange, showsBand: boolean) {
    this.range = range;
    this.band.hidden = !showsBand;
    if (!showsBand) return;
    const pixelOf = (bucket: number) => this.chart.convertToPixel({ xAxisIndex: 0 }, bucket);
    const half = (pixelOf(1) - pixelOf(0)) / 2;
    const [left, right] = [
      pixelOf(Math.min(range.anchor, range.head)),
      pixelOf(Math.max(range.anchor, range.head)),
    ];
    Object.assign(this.band.style, { left: `${left - half}px`, width: `${right - left + 2 * half}px` });
  }

  /** A line's first and last buckets are on the edges of the grid, where no tooltip shows. */
  private centerOf(bucket: number, { model }: Scene) {
    const [x, y] = [this.element.clientWidth / 2, this.element.clientHeight / 3];
    const pixel = this.chart.convertToPixel(
      { [isHorizontal(model) ? 'yAxisIndex' : 'xAxisIndex']: 0 },
      bucket,
    );
    const inside = pixel + (bucket === 0 ? 0.01 : -0.01);
    return isHorizontal(model) ? { x, y: inside } : { x: inside, y };
  }

  private within(bucket: number): number {
    return Math.max(0, Math.min(bucket, (this.scene()?.model.labels.length ?? 1) - 1));
  }

  private xOf({ clientX }: PointerEvent): number {
    return clientX - this.element.getBoundingClientRect().left;
  }
}
