import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { inLanguageOf } from '../language/localized-element';

export interface Drawing {
  resize(): void;
  dispose(): void;
}

/** Keeps a library's drawing alive, and the right size, for as long as its host shows a `.canvas` element. */
export class DrawingController<D extends Drawing> implements ReactiveController {
  drawing?: D;

  private element: HTMLElement | null = null;
  private readonly sizes = new ResizeObserver(() => inLanguageOf(this.host, () => this.drawing?.resize()));

  constructor(
    private readonly host: ReactiveControllerHost & HTMLElement,
    private readonly create: (element: HTMLElement) => D,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    this.host.requestUpdate();
  }

  hostUpdated(): void {
    this.attach(this.host.isConnected ? (this.host.shadowRoot?.querySelector('.canvas') ?? null) : null);
  }

  hostDisconnected(): void {
    this.attach(null);
  }

  private attach(element: HTMLElement | null): void {
    if (element === this.element) return;
    this.sizes.disconnect();
    this.drawing?.dispose();
    this.element = element;
    this.drawing = element ? this.create(element) : undefined;
    if (element) this.sizes.observe(element);
  }
}
