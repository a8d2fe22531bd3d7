/** Needs a click or a key. Where it is not allowed, as in a frame, the display still fills its window. */
export function enterFullScreen(): void {
  if (document.fullscreenEnabled) document.documentElement.requestFullscreen().catch(() => undefined);
}
