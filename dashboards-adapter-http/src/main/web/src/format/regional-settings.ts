import { ApiError } from '../api/api-error';
import { substituteZones } from './substitute-zones';

/** How numbers and times are written for one viewer. */
export interface RegionalSettings {
  locale: string;
  timeZone: string;
}

const refusedZones = new Set<string>();
let substitutes: string[] | undefined;

const ownZone = () => new Intl.DateTimeFormat().resolvedOptions().timeZone;

/** The browser's settings, but for a preferred zone or locale that the browser knows. */
export function regionalSettings(
  preferredZone: string | null = null,
  preferredLocale?: string,
): RegionalSettings {
  return {
    locale:
      [preferredLocale, ...navigator.languages].find((locale) => locale && isUsable(locale, 'UTC')) ?? 'en',
    timeZone: [preferredZone, browserZone()].find((zone) => zone && isUsable('en', zone)) ?? 'UTC',
  };
}

/**
 * Makes a request with the current settings. If the server does not know the browser's zone, it is made again with a
 * substitute, which {@link regionalSettings} gives from then on.
 */
export async function withZoneFallback<T>(
  current: () => RegionalSettings,
  request: (settings: RegionalSettings) => Promise<T>,
): Promise<T> {
  const settings = current();
  try {
    return await request(settings);
  } catch (error) {
    if (!(error instanceof ApiError && error.invalidMembers.includes('timeZone'))) throw error;
    refusedZones.add(settings.timeZone);
    if (current().timeZone === settings.timeZone) throw error;
    return withZoneFallback(current, request);
  }
}

/** The browser's own zone, if this one is used in its place. */
export function zoneReplacedBy(timeZone: string): string | undefined {
  return refusedZones.has(ownZone()) && timeZone === browserZone() ? ownZone() : undefined;
}

function browserZone(): string | undefined {
  if (!refusedZones.has(ownZone()) || !isUsable('en', ownZone())) return ownZone();
  substitutes ??= substituteZones(ownZone());
  return substitutes.find((zone) => !refusedZones.has(zone) && isUsable('en', zone));
}

function isUsable(locale: string, timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat(locale, { timeZone });
    return true;
  } catch {
    return false;
  }
}
