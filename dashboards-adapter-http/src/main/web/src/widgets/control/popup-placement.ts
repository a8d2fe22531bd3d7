const GAP = 4;
const EDGE = 8;
const MIN_WIDTH = 240;
const MAX_HEIGHT = 360;

/** Puts a popover below its anchor, or above it where there is more room, and keeps it within the window. */
export function placeBeside(popup: HTMLElement, anchor: HTMLElement): void {
  const box = anchor.getBoundingClientRect();
  const { clientWidth } = document.documentElement;
  const [above, below] = [box.top - GAP - EDGE, innerHeight - box.bottom - GAP - EDGE];
  const opensUpwards = below < MAX_HEIGHT && above > below;
  const width = Math.min(Math.max(box.width, MIN_WIDTH), clientWidth - 2 * EDGE);
  Object.assign(popup.style, {
    width: `${width}px`,
    maxHeight: `${Math.min(MAX_HEIGHT, opensUpwards ? above : below)}px`,
    left: `${Math.max(EDGE, Math.min(box.left, clientWidth - width - EDGE))}px`,
    top: opensUpwards ? 'auto' : `${box.bottom + GAP}px`,
    bottom: opensUpwards ? `${innerHeight - box.top + GAP}px` : 'auto',
  });
}
