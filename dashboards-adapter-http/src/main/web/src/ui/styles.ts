import { unsafeCSS, type CSSResult } from 'lit';
import controls from './controls.css?inline';

const sharedControls = unsafeCSS(controls);

/** A component's own style sheets, after the look of the controls that all components share. */
export function withControls(...sheets: string[]): CSSResult[] {
  return [sharedControls, ...sheets.map((sheet) => unsafeCSS(sheet))];
}
