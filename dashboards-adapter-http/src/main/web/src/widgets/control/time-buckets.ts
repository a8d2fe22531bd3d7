import type { RenderRequest } from '../../api/rendering';
import { sameName } from '../../filters/filter';

export type TimeBucket = NonNullable<RenderRequest['timeBucket']>;

export const TIME_BUCKETS: TimeBucket[] = ['Hour', 'Day', 'Week', 'Month', 'Quarter', 'Year'];

export const knownBucket = (name: string | null | undefined) =>
  TIME_BUCKETS.find((bucket) => sameName(bucket, name ?? ''));
