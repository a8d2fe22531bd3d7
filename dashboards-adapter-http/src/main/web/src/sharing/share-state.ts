import { html } from 'lit';
import type { ListedShare } from '../api/shares-api';
import { formatInstant } from '../format/dates';
import type { RegionalSettings } from '../format/regional-settings';
import { t, type KeysUnder } from '../language/messages';

export type ShareState = KeysUnder<'sharing.states'>;

const TONES: Record<ShareState, string> = { active: 'good', paused: 'warning', expired: 'bad', archived: '' };

const hasPassed = (instant: string, now: Date) => new Date(instant) <= now;

/** Expiry comes first, because resuming an expired link would not bring it back. */
export function shareState(
  { isEnabled, expiresAt, dashboardStatus }: Pick<ListedShare, 'isEnabled' | 'expiresAt' | 'dashboardStatus'>,
  now = new Date(),
): ShareState {
  if (dashboardStatus === 'Archived') return 'archived';
  if (expiresAt && hasPassed(expiresAt, now)) return 'expired';
  return isEnabled ? 'active' : 'paused';
}

export const stateBadge = (state: ShareState) =>
  html`<span class="badge ${TONES[state]}">${t(`sharing.states.${state}`)}</span>`;

export function describeExpiry(
  expiresAt: string | null,
  settings: RegionalSettings,
  now = new Date(),
): string {
  if (!expiresAt) return t('sharing.neverExpires');
  return t(hasPassed(expiresAt, now) ? 'sharing.expiredAt' : 'sharing.expiresAt', {
    when: formatInstant(expiresAt, settings),
  });
}
