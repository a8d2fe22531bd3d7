import type { ReactiveElement } from 'lit';
import { ApiError } from '../../api/api-error';
import { t } from '../../language/messages';
import { WindowEvents } from '../../ui/window-events';
import { memberAt } from '../untrusted-json';
import { ask, COLLECT_SETTINGS, READ_INSTANCE, type Instance } from './frame-protocol';

const TIMEOUT_MILLISECONDS = 5_000;
const MAX_REFUSAL_LENGTH = 300;

export const isOwnFrame = (host: ReactiveElement, source: MessageEventSource | null) =>
  [...host.renderRoot.querySelectorAll('iframe')].some(
    ({ contentWindow }) => source && contentWindow === source,
  );

/** Tells the frames in an element's shadow root, and no others, about its instance. */
export function answerOwnFrames(host: ReactiveElement, instance: () => Instance): void {
  new WindowEvents(host, {
    message: ({ source, data, ports: [port] }) => {
      if (data === READ_INSTANCE && isOwnFrame(host, source)) port?.postMessage(instance());
    },
  });
}

/** Calls a settings page's getter. Its failures are refusals, as the server's would be. */
export async function collectSettings(page: Window): Promise<unknown> {
  const silence = new Promise((resolve) => setTimeout(resolve, TIMEOUT_MILLISECONDS));
  const answer = await Promise.race([ask(page, COLLECT_SETTINGS), silence]);
  const [json, refusal] = [memberAt(answer, 'json'), memberAt(answer, 'refusal')];
  if (typeof json === 'string') return JSON.parse(json);
  throw new ApiError(
    422,
    (typeof refusal === 'string' && refusal.slice(0, MAX_REFUSAL_LENGTH)) || t('apps.noSettings'),
  );
}
