const WEEK = 7 * 86_400_000;
const WEEKS_AHEAD = 52;
const WEEKS_BACK = 5 * 52;
const MAX_NAMED_ZONES = 2;

/**
 * What to use in place of a zone that the server does not know, best first: the zones that have the same offsets for the
 * coming year and have had them for longest, then the zone's current offset, then UTC.
 */
export function substituteZones(zone: string, now = Date.now()): string[] {
  const moments = Array.from(
    { length: WEEKS_AHEAD + WEEKS_BACK },
    (_, week) => now + (WEEKS_AHEAD - week) * WEEK,
  );
  const offsets = moments.map(offsetsOf(zone));
  const weeksInAgreement = (other: string) => {
    const offsetAt = offsetsOf(other);
    const weeks = moments.findIndex((moment, week) => offsetAt(moment) !== offsets[week]);
    return weeks < 0 ? moments.length : weeks;
  };
  const isNear = (other: string) => Number(other.split('/')[0] === zone.split('/')[0]);
  const named = Intl.supportedValuesOf('timeZone')
    .filter((name) => name !== zone)
    .map((name) => ({ name, weeks: weeksInAgreement(name) }))
    .filter(({ weeks }) => weeks > WEEKS_AHEAD)
    .sort((one, other) => other.weeks - one.weeks || isNear(other.name) - isNear(one.name));
  return [...named.slice(0, MAX_NAMED_ZONES).map(({ name }) => name), offsetsOf(zone)(now), 'UTC'];
}

function offsetsOf(timeZone: string): (moment: number) => string {
  const format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
  return (moment) => /[+-]\d\d:\d\d/.exec(format.format(moment))?.[0] ?? '+00:00';
}
