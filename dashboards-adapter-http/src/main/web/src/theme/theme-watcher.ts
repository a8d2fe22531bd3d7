import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { darkPreference } from './theme-choice';

/** Updates an element when the theme changes. Needed only where script, not CSS, applies the colours. */
export class ThemeWatcher implements ReactiveController {
  private readonly preference = darkPreference();
  private readonly changed = () => this.host.requestUpdate();
  private readonly rootAttributes = new MutationObserver(this.changed);

  constructor(private host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.preference.addEventListener('change', this.changed);
    this.rootAttributes.observe(document.documentElement, { attributes: true });
  }

  hostDisconnected(): void {
    this.preference.removeEventListener('change', this.changed);
    this.rootAttributes.disconnect();
  }

  /** Resolves a theme variable through a real property, since its own value may be a light-dark() pair. */
  color(variable: string): string {
    const probe = document.createElement('span');
    probe.hidden = true;
    probe.style.color = `var(${variable})`;
    this.host.shadowRoot?.append(probe);
    const { color } = getComputedStyle(probe);
    probe.remove();
    return color;
  }
}
