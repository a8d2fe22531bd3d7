/** From an app's page to the dashboard, which answers with an {@link Instance}. */
export const READ_INSTANCE = 'dashboards:read-instance';
/** From the dashboard to a settings page, which answers with {@link CollectedSettings}. */
export const COLLECT_SETTINGS = 'dashboards:collect-settings';

/** From an app's page to the dashboard, which answers with `light` or `dark` at once and after each change. */
export const WATCH_THEME = 'dashboards:watch-theme';

export interface Instance {
  settings: unknown;
  locale: string;
  timeZone: string;
}

/** The settings as JSON text, or why the page has none to give. */
export type CollectedSettings = { json: string } | { refusal: string };

/** The answer comes by a channel of its own, so no other frame can give it. */
export function ask<Answer>(other: Window, question: string, origin = '*'): Promise<Answer> {
  const { port1, port2 } = new MessageChannel();
  other.postMessage(question, origin, [port2]);
  return new Promise((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<Answer>) => {
      port1.close();
      resolve(data);
    };
  });
}
