import type { ReactiveController, ReactiveElement } from 'lit';

/** Cells are too many to be tab stops. So the first one is, and the arrow keys lead to the other buttons of its table. */
export class CellNavigation implements ReactiveController {
  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
    host.addEventListener('keydown', (event) => this.move(event));
  }

  hostUpdated(): void {
    this.host.renderRoot
      .querySelectorAll<HTMLElement>('[data-cell]')
      .forEach((button, index) => (button.tabIndex = index === 0 ? 0 : -1));
  }

  /** By what is seen, since headings span several rows or columns. */
  private move(event: KeyboardEvent) {
    const from = event.composedPath()[0] as HTMLElement;
    if (!event.key.startsWith('Arrow') || !from.matches('.pick')) return;
    const isVertical = event.key === 'ArrowUp' || event.key === 'ArrowDown';
    const sign = event.key === 'ArrowDown' || event.key === 'ArrowRight' ? 1 : -1;
    const boxOf = (button: Element) => (button.closest('td, th') ?? button).getBoundingClientRect();
    const own = boxOf(from);
    const inLine = [...this.host.renderRoot.querySelectorAll<HTMLElement>('.pick')].filter((button) => {
      const box = boxOf(button);
      const overlap = isVertical
        ? Math.min(box.right, own.right) - Math.max(box.left, own.left)
        : Math.min(box.bottom, own.bottom) - Math.max(box.top, own.top);
      // A heading or a total that stays put may lie over another row.
      return (
        overlap > 1 &&
        (isVertical || button.closest('thead, tbody, tfoot') === from.closest('thead, tbody, tfoot'))
      );
    });
    inLine[inLine.indexOf(from) + sign]?.focus();
    event.preventDefault();
  }
}
