import { html } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { keyed } from 'lit/directives/keyed.js';
import type { App } from './app-snapshot';

// No pop-ups: one would get the user's cookies, which the frame does not have.
const SANDBOX = 'allow-scripts allow-forms';
const TRUSTED_SANDBOX = `${SANDBOX} allow-same-origin allow-popups allow-downloads`;

/** A page of an app. A change of anything in `version` loads it anew, as a change of address or trust does. */
export function appFrame(url: string | undefined, { trusted }: App, title: string, version?: unknown) {
  return keyed(
    JSON.stringify([url, trusted, version]),
    html`<iframe
      title=${title}
      sandbox=${trusted ? TRUSTED_SANDBOX : SANDBOX}
      ?credentialless=${!trusted}
      referrerpolicy="no-referrer"
      src=${ifDefined(url)}
    ></iframe>`,
  );
}
