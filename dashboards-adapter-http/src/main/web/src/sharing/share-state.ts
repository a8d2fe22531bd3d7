import { html } from 'lit';
import type { ShareSettings } from '../api/shares-api';
import { formatInstant } from '../format/dates';
import type { RegionalSettings } from '../format/regional-settings';
import { messages } from '../language/messages';

export type ShareState = keyof typeof messages.sharing.states;

const TONES: Record<ShareState, string> = { active: 'good', paused: 'warning', expired: 'bad' };

const hasPassed = (instant: string, now: Date) => new Date(instant) <= now;

/** Expiry comes first, because resuming an expired link would not bring it back. */
export function shareState(
  { isEnabled, expiresAt }: Pick<ShareSettings, 'isEnabled' | 'expiresAt'>,
  now = new Date(),
): ShareState {
  if (expiresAt && hasPassed(expiresAt, now)) return 'expired';
  return isEnabled ? 'active' : 'paused';
}

export const stateBadge = (state: ShareState) =>
  html`<span class="badge ${TONES[state]}">${messages.sharing.states[state]}</span>`;

export function describeExpiry(
  expiresAt: string | null,
  settings: RegionalSettings,
  now = new Date(),
): string {
  const words = messages.sharing;
  if (!expiresAt) return words.neverExpires;
  return (hasPassed(expiresAt, now) ? words.expiredAt : words.expiresAt)(formatInstant(expiresAt, settings));
}
