import type { ReactiveController, ReactiveElement } from 'lit';
import { darkPreference, type Theme } from '../../theme/theme-choice';
import { ThemeWatcher } from '../../theme/theme-watcher';
import { WindowEvents } from '../../ui/window-events';
import { isOwnFrame } from './frame-bridge';
import { WATCH_THEME } from './frame-protocol';

/** A page that asks without end must not fill the dashboard's memory. */
const MAX_LISTENERS = 20;

/** Tells the frames in an element's shadow root its theme, if they ask. */
export class FrameThemes implements ReactiveController {
  private readonly watcher: ThemeWatcher;
  private ports: MessagePort[] = [];
  private told?: Theme;

  constructor(private readonly host: ReactiveElement) {
    host.addController(this);
    this.watcher = new ThemeWatcher(host);
    new WindowEvents(host, {
      message: ({ source, data, ports: [port] }) => {
        if (data !== WATCH_THEME || !port || !isOwnFrame(host, source)) return;
        this.ports = [...this.ports, port].slice(-MAX_LISTENERS);
        port.postMessage(this.told);
      },
    });
  }

  hostUpdated(): void {
    // The watcher updates the host when a colour that it has resolved changes.
    this.watcher.color('--dash-surface');
    const schemes = getComputedStyle(this.host).colorScheme;
    const theme =
      schemes.includes('dark') && (!schemes.includes('light') || darkPreference().matches) ? 'dark' : 'light';
    if (theme !== this.told) for (const port of this.ports) port.postMessage(theme);
    this.told = theme;
  }
}
