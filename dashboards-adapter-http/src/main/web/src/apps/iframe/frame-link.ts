import type { ReactiveController, ReactiveElement } from 'lit';
import { ApiError } from '../../api/api-error';
import { messages } from '../../language/messages';
import { memberAt } from '../untrusted-json';
import { ask, COLLECT_SETTINGS, READ_INSTANCE, type Instance } from './frame-protocol';

const PATIENCE_MILLISECONDS = 5_000;
const LONGEST_REFUSAL = 300;

/** Tells the frames in its host's shadow root, and no others, about the host's instance. */
export class FrameLink implements ReactiveController {
  constructor(
    private readonly host: ReactiveElement,
    private readonly instance: () => Instance,
  ) {
    host.addController(this);
  }

  hostConnected(): void {
    addEventListener('message', this);
  }

  hostDisconnected(): void {
    removeEventListener('message', this);
  }

  handleEvent({ source, data, ports: [port] }: MessageEvent): void {
    const frames = [...this.host.renderRoot.querySelectorAll('iframe')];
    if (data === READ_INSTANCE && frames.some(({ contentWindow }) => source && contentWindow === source))
      port?.postMessage(this.instance());
  }
}

/** Calls a settings page's getter. Its failures are refusals, as the server's would be. */
export async function collectSettings(page: Window): Promise<unknown> {
  const silence = new Promise((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const answer = await Promise.race([ask(page, COLLECT_SETTINGS), silence]);
  const [json, refusal] = [memberAt(answer, 'json'), memberAt(answer, 'refusal')];
  if (typeof json === 'string') return JSON.parse(json);
  throw new ApiError(
    422,
    (typeof refusal === 'string' && refusal.slice(0, LONGEST_REFUSAL)) || messages.apps.noSettings,
  );
}
