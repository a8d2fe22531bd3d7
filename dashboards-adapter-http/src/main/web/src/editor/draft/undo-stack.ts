const MAX_STEPS = 200;

export class UndoStack<State> {
  private past: State[] = [];
  private future: State[] = [];

  constructor(public present: State) {}

  get canUndo(): boolean {
    return this.past.length > 0;
  }

  get canRedo(): boolean {
    return this.future.length > 0;
  }

  push(next: State): void {
    this.past = [...this.past, this.present].slice(-MAX_STEPS);
    this.future = [];
    this.present = next;
  }

  undo(): void {
    this.step(this.past, this.future);
  }

  redo(): void {
    this.step(this.future, this.past);
  }

  private step(from: State[], to: State[]) {
    const state = from.pop();
    if (state === undefined) return;
    to.push(this.present);
    this.present = state;
  }
}
