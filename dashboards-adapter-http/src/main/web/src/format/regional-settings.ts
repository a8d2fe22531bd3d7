/** How numbers and times are written for one viewer. */
export interface RegionalSettings {
  locale: string;
  timeZone: string;
}

/** The browser's settings, but for a preferred zone or locale that the browser knows. */
export function regionalSettings(
  preferredZone: string | null = null,
  preferredLocale?: string,
): RegionalSettings {
  const browserZone = new Intl.DateTimeFormat().resolvedOptions().timeZone;
  return {
    locale:
      [preferredLocale, ...navigator.languages].find((locale) => locale && isUsable(locale, 'UTC')) ?? 'en',
    timeZone: [preferredZone, browserZone].find((zone) => zone && isUsable('en', zone)) ?? 'UTC',
  };
}

function isUsable(locale: string, timeZone: string): boolean {
  try {
    new Intl.DateTimeFormat(locale, { timeZone });
    return true;
  } catch {
    return false;
  }
}
