/** What a key press asks for. In a dialog, undoing belongs to the text being typed. */
export function undoDirection(event: KeyboardEvent): 'undo' | 'redo' | undefined {
  if (!(event.ctrlKey || event.metaKey) || event.altKey) return undefined;
  if (event.composedPath().some((target) => target instanceof HTMLDialogElement)) return undefined;
  const key = event.key.toLowerCase();
  if (key === 'z') return event.shiftKey ? 'redo' : 'undo';
  return key === 'y' ? 'redo' : undefined;
}
