import type { ReactiveControllerHost } from 'lit';
import { problemBanner } from './problem-view';

/** Runs a component's requests in the order in which they were asked for, and reports the one that failed. */
export class ActionRunner {
  private error: unknown;
  private waiting = 0;
  private queue = Promise.resolve();

  constructor(private readonly host: Pick<ReactiveControllerHost, 'requestUpdate'>) {}

  get busy(): boolean {
    return this.waiting > 0;
  }

  run(action: () => Promise<unknown>): Promise<void> {
    this.waiting++;
    this.report(undefined);
    this.queue = this.queue
      .then(action)
      .catch((error: unknown) => this.report(error))
      .then(() => {
        this.waiting--;
        this.host.requestUpdate();
      });
    return this.queue;
  }

  banner() {
    return problemBanner(this.error, () => this.dismiss());
  }

  dismiss(): void {
    this.report(undefined);
  }

  private report(error: unknown) {
    this.error = error;
    this.host.requestUpdate();
  }
}
