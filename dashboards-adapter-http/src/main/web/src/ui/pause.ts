const TYPING_MILLISECONDS = 200;

/** Waits to see whether the user goes on typing; rejects if the signal was aborted by then. */
export async function typingPause(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, TYPING_MILLISECONDS));
  signal.throwIfAborted();
}
