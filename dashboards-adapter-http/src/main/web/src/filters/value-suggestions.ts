import { Task } from '@lit/task';
import type { ReactiveControllerHost } from 'lit';
import { typingPause } from '../ui/pause';

export type Suggest = (field: string, text: string, signal: AbortSignal) => Promise<string[]>;

/** The values that a field has, for the text being typed. Filtering works without them, so a failure gives none. */
export class ValueSuggestions {
  private readonly task;

  constructor(host: ReactiveControllerHost) {
    this.task = new Task<[Suggest, string, string, boolean], { field: string; values: string[] }>(host, {
      autoRun: false,
      task: async ([suggest, field, typed, isList], { signal }) => {
        await typingPause(signal);
        const earlierItems = isList ? (typed.match(/^.*,\s*/)?.[0] ?? '') : '';
        const values = await suggest(field, typed.slice(earlierItems.length), signal);
        const usable = isList ? values.filter((value) => !value.includes(',')) : values;
        return { field, values: usable.map((value) => earlierItems + value) };
      },
    });
  }

  /** In a comma list, it is the last item that is completed. */
  ask(suggest: Suggest, field: string, typed: string, isList: boolean): void {
    void this.task.run([suggest, field, typed, isList]);
  }

  of(field: string): string[] {
    return this.task.value?.field === field ? this.task.value.values : [];
  }
}
