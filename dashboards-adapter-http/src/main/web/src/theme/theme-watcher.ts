import type { ReactiveController, ReactiveControllerHost } from 'lit';
import { ancestorsOf } from '../ui/ancestors';
import { darkPreference } from './theme-choice';

/** Updates an element when the theme changes. Needed only where script, not CSS, applies the colours. */
export class ThemeWatcher implements ReactiveController {
  private readonly preference = darkPreference();
  private readonly resolved = new Map<string, string>();
  // A host page may change its attributes many times a second, for reasons of its own.
  private readonly changed = () => {
    const colors = [...this.resolved];
    if (colors.length === 0 || colors.some(([variable, color]) => this.color(variable) !== color))
      this.host.requestUpdate();
  };
  private readonly outerAttributes = new MutationObserver(this.changed);

  constructor(private host: ReactiveControllerHost & HTMLElement) {
    host.addController(this);
  }

  hostConnected(): void {
    this.preference.addEventListener('change', this.changed);
    for (const outer of ancestorsOf(this.host)) this.outerAttributes.observe(outer, { attributes: true });
  }

  hostDisconnected(): void {
    this.preference.removeEventListener('change', this.changed);
    this.outerAttributes.disconnect();
  }

  /** Resolves a theme variable through a real property, since its own value may be a light-dark() pair. */
  color(variable: string): string {
    const probe = document.createElement('span');
    probe.hidden = true;
    probe.style.color = `var(${variable})`;
    this.host.shadowRoot?.append(probe);
    const { color } = getComputedStyle(probe);
    probe.remove();
    this.resolved.set(variable, color);
    return color;
  }
}
