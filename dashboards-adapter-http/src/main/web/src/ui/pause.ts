const DEBOUNCE_MILLISECONDS = 200;

/** Waits to see whether the user goes on typing; rejects if the signal was aborted by then. */
export async function debounce(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, DEBOUNCE_MILLISECONDS));
  signal.throwIfAborted();
}
