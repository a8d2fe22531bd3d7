import { html, nothing } from 'lit';
import { ifDefined } from 'lit/directives/if-defined.js';
import { appAddress } from './app-address';
import './app-image';
import type { AppSnapshot } from './app-snapshot';

/** An app widget's icon, subtitle and title, which leads to its target. Styled by `app-heading.css`. */
export function appHeading(
  { app, icon, subtitle, target }: AppSnapshot,
  title: string,
  trailing: unknown = nothing,
) {
  return html`
    <header>
      <dash-app-image .url=${appAddress(icon?.url, app)}></dash-app-image>
      <div class="titles">
        <h2 class="one-line">
          <a href=${ifDefined(appAddress(target.url, app))} target="_top" rel="noreferrer" title=${title}
            >${title}</a
          >
        </h2>
        ${subtitle ? html`<p class="one-line muted" title=${subtitle}>${subtitle}</p>` : nothing}
      </div>
      ${trailing}
    </header>
  `;
}
