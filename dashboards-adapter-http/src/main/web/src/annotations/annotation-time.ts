import type { Annotation } from '../api/annotations-api';
import { formatInstant, formatInstantRange } from '../format/dates';
import type { RegionalSettings } from '../format/regional-settings';

export function annotationTime({ time, timeEnd }: Annotation, settings: RegionalSettings): string {
  return timeEnd > time ? formatInstantRange(time, timeEnd, settings) : formatInstant(time, settings);
}
