import { html } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';

/** Whether a link's target is relative, `http` or `https`, as a browser would read it. */
export function isSafeTarget(target: string): boolean {
  try {
    return /^https?:$/.test(new URL(target, 'https://host.invalid/').protocol);
  } catch {
    return false;
  }
}

/** A cell's text as a link. One that names a host opens in another tab. */
export function cellLink(text: string, target: string) {
  const tab = /^https?:/i.test(target) ? '_blank' : undefined;
  return html`<a href=${target} target=${ifDefined(tab)} rel="noopener noreferrer">${text}</a>`;
}
