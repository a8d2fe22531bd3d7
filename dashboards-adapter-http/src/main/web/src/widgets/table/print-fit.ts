import type { ReactiveController, ReactiveElement } from 'lit';
import { WindowEvents } from '../../ui/window-events';

export interface TableFit {
  isTooWide: boolean;
  isTooTall: boolean;
  /** In pixels. */
  height: number;
}

/**
 * Paper does not scroll, so this tells the style sheet how wide its host's table is. It fires `table-fit` at the grid,
 * with a {@link TableFit}.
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
    const detail: TableFit = {
      isTooWide,
      isTooTall: scroller.scrollHeight > scroller.clientHeight + 1,
      height: scroller.scrollHeight,
    };
    this.host.style.setProperty('--table-pixels', String(isTooWide ? scroller.scrollWidth : 1));
    this.host.dispatchEvent(new CustomEvent('table-fit', { detail, bubbles: true, composed: true }));
  }
}
