import { Task } from '@lit/task';
import type { ReactiveControllerHost } from 'lit';
import { debounce } from '../ui/pause';

export type Suggest = (field: string, text: string, signal: AbortSignal) => Promise<string[]>;

/** The values that a field has, for the text being typed. Filtering works without them, so a failure gives none. */
export class ValueSuggestions {
  private readonly task;

  constructor(host: ReactiveControllerHost) {
    this.task = new Task<[Suggest, string, string], { field: string; values: string[] }>(host, {
      autoRun: false,
      task: async ([suggest, field, typed], { signal }) => {
        await debounce(signal);
        return { field, values: await suggest(field, typed, signal) };
      },
    });
  }

  ask(suggest: Suggest, field: string, typed: string): void {
    void this.task.run([suggest, field, typed]);
  }

  of(field: string): string[] {
    return this.task.value?.field === field ? this.task.value.values : [];
  }
}
