import { Task } from '@lit/task';
import { html, nothing } from 'lit';
import { customElement } from 'lit/decorators.js';
import { withControls } from '../../ui/styles';
import { WidgetElement } from '../../widgets/widget-element';
import { appAddress } from '../app-address';
import { appHeading } from '../app-heading';
import headingStyles from '../app-heading.css?inline';
import { fetchAppJson } from '../app-request';
import type { ShortcutSnapshot } from '../app-snapshot';
import { badgeText } from './badge';
import styles from './shortcut-widget.css?inline';

@customElement('dash-shortcut')
export class ShortcutWidget extends WidgetElement<ShortcutSnapshot> {
  static override styles = withControls(headingStyles, styles);

  // A shortcut works without its badge, so a failure only leaves that out.
  private readonly badge = new Task(this, {
    args: () => [this.snapshot],
    task: ([{ query, app }], { signal }) =>
      query &&
      fetchAppJson(appAddress(query.badge.url, app), this.context.settings, signal).then(
        badgeText,
        () => undefined,
      ),
  });

  override render() {
    const count = this.badge.value;
    return appHeading(
      this.snapshot,
      this.label,
      count ? html`<span class="count" role="status">${count}</span>` : nothing,
    );
  }
}
