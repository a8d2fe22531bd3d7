import { parseDate, type DateDuration } from '@internationalized/date';
import { annotationTime } from '../../annotations/annotation-time';
import type { Annotation } from '../../api/annotations-api';
import type { RegionalSettings } from '../../format/regional-settings';
import { STARTS_WITH_DAY } from './bucket-labels';
import type { ChartSnapshot, TimeBucket } from './chart-snapshot';

/** An annotation on a chart: its words, and the indexes of the buckets that it touches. */
export interface ChartNote {
  text: string;
  when: string;
  buckets: number[];
}

const HOUR = 3_600_000;

const LENGTHS: Record<Exclude<TimeBucket, 'Hour'>, DateDuration> = {
  Day: { days: 1 },
  Week: { weeks: 1 },
  Month: { months: 1 },
  Quarter: { months: 3 },
  Year: { years: 1 },
};

/** The annotations that fall on a time chart's buckets, earliest first. */
export function chartNotes(
  { buckets, timeBucket }: Pick<ChartSnapshot, 'buckets' | 'timeBucket'>,
  annotations: Annotation[],
  settings: RegionalSettings,
): ChartNote[] {
  if (!timeBucket || annotations.length === 0) return [];
  const spans = buckets.map(({ label }) => spanOf(label, timeBucket, settings.timeZone));
  return annotations
    .toSorted((a, b) => a.time - b.time)
    .flatMap((annotation) => {
      const { time, timeEnd, text } = annotation;
      // A range that ends at midnight does not touch the next day.
      const last = Math.max(time, timeEnd - 1);
      const touched = spans.flatMap((span, index) =>
        span && time < span.to && last >= span.from ? [index] : [],
      );
      return touched.length > 0
        ? [{ text, when: annotationTime(annotation, settings), buckets: touched }]
        : [];
    });
}

export const notesAt = (notes: ChartNote[], bucket: number) =>
  notes.filter(({ buckets }) => buckets.includes(bucket));

/** A note's buckets as stretches of neighbours: there are several when a chart is ordered by size. */
export function stretchesOf({ buckets }: ChartNote): { first: number; last: number }[] {
  const stretches: { first: number; last: number }[] = [];
  for (const bucket of buckets) {
    const open = stretches.at(-1);
    if (open?.last === bucket - 1) open.last = bucket;
    else stretches.push({ first: bucket, last: bucket });
  }
  return stretches;
}

function spanOf(
  label: string,
  timeBucket: TimeBucket,
  timeZone: string,
): { from: number; to: number } | undefined {
  const day = label.match(STARTS_WITH_DAY)?.[0];
  if (!day) return undefined;
  if (timeBucket === 'Hour') return { from: Date.parse(label), to: Date.parse(label) + HOUR };
  const first = parseDate(day);
  return {
    from: first.toDate(timeZone).getTime(),
    to: first.add(LENGTHS[timeBucket]).toDate(timeZone).getTime(),
  };
}
