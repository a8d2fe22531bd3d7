import { html } from 'lit';
import { live } from 'lit/directives/live.js';

/** The value of the control in which an event happened. */
export const chosen = (event: Event) => (event.target as HTMLSelectElement | HTMLInputElement).value;

export const option = (value: string, label: string, selected: string | undefined) =>
  html`<option value=${value} .selected=${live(value === selected)}>${label}</option>`;
