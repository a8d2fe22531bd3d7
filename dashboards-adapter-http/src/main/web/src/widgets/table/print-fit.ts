import type { ReactiveController, ReactiveElement } from 'lit';
import { WindowEvents } from '../../ui/window-events';

/**
 * Paper does not scroll, so this tells the style sheet how wide its host's table is. It fires `table-fit` at the grid,
 * with whether the table is wider than its tile.
 */
export class PrintFit implements ReactiveController {
  /** A table that is first drawn for the paper has missed `beforeprint`. */
  private isMeasured = false;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
    new WindowEvents(host, { beforeprint: () => this.measure() });
  }

  hostUpdated(): void {
    if (!this.isMeasured) this.measure();
  }

  private measure() {
    const scroller = this.host.renderRoot.querySelector('.scroller');
    if (!scroller) return;
    this.isMeasured = true;
    const isTooWide = scroller.scrollWidth > scroller.clientWidth + 1;
    this.host.style.setProperty('--table-pixels', String(isTooWide ? scroller.scrollWidth : 1));
    this.host.dispatchEvent(
      new CustomEvent('table-fit', { detail: isTooWide, bubbles: true, composed: true }),
    );
  }
}
