import type { ReactiveController, ReactiveControllerHost } from 'lit';

type Listeners = { [Type in keyof WindowEventMap]?: (event: WindowEventMap[Type]) => void };

/** Listens to the window for as long as its host is in the document. */
export class WindowEvents implements ReactiveController {
  private listening?: AbortController;

  constructor(
    host: ReactiveControllerHost,
    private readonly listeners: Listeners,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    const { signal } = (this.listening = new AbortController());
    for (const [type, listener] of Object.entries(this.listeners))
      addEventListener(type, listener as EventListener, { signal });
  }

  hostDisconnected(): void {
    this.listening?.abort();
  }
}
