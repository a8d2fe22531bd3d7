import { annotationTime } from '../../annotations/annotation-time';
import type { Annotation } from '../../api/annotations-api';
import type { FieldValue } from '../../api/field';
import type { RegionalSettings } from '../../format/regional-settings';
import { spanOf } from './bucket-span';
import type { TimeBucket } from './chart-snapshot';

/** An annotation on a chart: its words, and the indexes of the buckets that it touches. */
export interface ChartNote {
  text: string;
  when: string;
  buckets: number[];
}

/** The annotations that fall on a time chart's buckets, earliest first. */
export function chartNotes(
  { buckets, timeBucket }: { buckets: { key: FieldValue }[]; timeBucket: TimeBucket | null },
  annotations: Annotation[],
  settings: RegionalSettings,
): ChartNote[] {
  if (!timeBucket || annotations.length === 0) return [];
  const spans = buckets.map(({ key }) => spanOf(String(key), timeBucket, settings.timeZone));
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

/** A note's buckets as ranges of neighbours: there are several when a chart is ordered by size. */
export function bucketRangesOf({ buckets }: ChartNote): { first: number; last: number }[] {
  const stretches: { first: number; last: number }[] = [];
  for (const bucket of buckets) {
    const open = stretches.at(-1);
    if (open?.last === bucket - 1) open.last = bucket;
    else stretches.push({ first: bucket, last: bucket });
  }
  return stretches;
}
