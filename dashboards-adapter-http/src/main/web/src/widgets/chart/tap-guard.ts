/** A finger cannot hover, so its first tap on a shape only shows the tooltip, and the second one counts as a click. */
export class TapGuard {
  private readonly listening = new AbortController();
  private isTouch = false;
  private tapped?: string;

  constructor(element: HTMLElement) {
    const onPointerDown = (event: PointerEvent) => {
      this.isTouch = event.pointerType === 'touch';
      if (!event.composedPath().includes(element)) this.reset();
    };
    addEventListener('pointerdown', onPointerDown, { signal: this.listening.signal, capture: true });
  }

  /** Whether a click on a shape counts. */
  allows(shape: string): boolean {
    const isSecond = this.tapped === shape;
    this.tapped = this.isTouch && !isSecond ? shape : undefined;
    return !this.isTouch || isSecond;
  }

  reset(): void {
    this.tapped = undefined;
  }

  dispose(): void {
    this.listening.abort();
  }
}
