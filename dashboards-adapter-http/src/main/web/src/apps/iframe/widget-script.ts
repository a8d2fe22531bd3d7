// What an app's pages load; its exports are the members of their global `DashboardWidget`.
import {
  ask,
  COLLECT_SETTINGS,
  READ_INSTANCE,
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
