// What an app's pages load; its exports are the members of their global `DashboardWidget`.
import {
  ask,
  COLLECT_SETTINGS,
  READ_INSTANCE,
  WATCH_THEME,
  type CollectedSettings,
  type Instance,
} from './frame-protocol';

let settingsGetter: (() => unknown) | undefined;

export async function getSettings(): Promise<unknown> {
  return (await readInstance()).settings;
}

export async function getContext(): Promise<Omit<Instance, 'settings'>> {
  const { locale, timeZone } = await readInstance();
  return { locale, timeZone };
}

/** Calls the listener with the dashboard's theme, which need not be the system's, at once and after each change. */
export function onTheme(listener: (theme: 'light' | 'dark') => void): void {
  if (parent === window) return;
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = ({ data }: MessageEvent<'light' | 'dark'>) => listener(data);
  parent.postMessage(WATCH_THEME, '*', [port2]);
}

/** The getter is called on Save. It may return a promise, and it refuses by throwing. */
export function setSettingsGetter(getter: () => unknown): void {
  settingsGetter = getter;
}

async function readInstance(): Promise<Instance> {
  if (parent === window) throw new Error('This page is not inside a dashboard.');
  return ask(parent, READ_INSTANCE);
}

async function collect(getter: () => unknown): Promise<CollectedSettings> {
  try {
    return { json: JSON.stringify((await getter()) ?? {}) };
  } catch (error) {
    return { refusal: error instanceof Error ? error.message : String(error) };
  }
}

addEventListener('message', async ({ source, data, ports: [port] }) => {
  if (source === parent && data === COLLECT_SETTINGS && settingsGetter)
    port?.postMessage(await collect(settingsGetter));
});
