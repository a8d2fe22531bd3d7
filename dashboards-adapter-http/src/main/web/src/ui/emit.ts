/** Tells the element's parent component. The event stays inside that component's shadow root. */
export function emit(source: EventTarget, type: string, detail?: unknown): void {
  source.dispatchEvent(new CustomEvent(type, { detail, bubbles: true }));
}
