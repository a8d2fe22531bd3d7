import { css, LitElement, nothing } from 'lit';
import { customElement, property } from 'lit/decorators.js';
import type { DashboardSummary } from '../api/dashboard';
import type { Viewer } from '../api/viewer';
import { listAddressOf } from '../pages/list-address';
import { withControls } from '../ui/styles';
import { labelLinks } from './labels';
import styles from './labels.css?inline';

/** A dashboard's folder and tags, beside its title. */
@customElement('dash-dashboard-labels')
export class DashboardLabels extends LitElement {
  static override styles = [
    withControls(styles),
    css`
      :host {
        display: contents;
      }
      @media print {
        :host {
          display: none;
        }
      }
    `,
  ];

  @property({ attribute: false }) viewer!: Viewer;
  @property({ attribute: false }) dashboard!: DashboardSummary;

  override render() {
    return this.viewer.canList ? labelLinks(this.dashboard, this.viewer, listAddressOf('')) : nothing;
  }
}
