import type { FieldValue } from '../../api/field';

/** The least and the greatest of some numbers. */
export interface Extent {
  low: number;
  high: number;
}

/** Text stays readable on this much of any colour, in both themes. */
const STRONGEST_PERCENT = 34;
const FAINTEST_PERCENT = 3;

export const DEFAULT_COLOR = 'var(--dash-series-1)';
export const NEGATIVE_COLOR = 'var(--dash-red)';

export const tint = (color: string, percent: number) =>
  `color-mix(in srgb, ${color} ${percent}%, transparent)`;

/** NaN for what is no finite number. */
export function numberOf(value: FieldValue | undefined): number {
  return value != null && Number.isFinite(Number(value)) ? Number(value) : NaN;
}

export function extentOf(values: (FieldValue | undefined)[]): Extent {
  return values
    .map(numberOf)
    .filter((value) => !Number.isNaN(value))
    .reduce(({ low, high }, value) => ({ low: Math.min(low, value), high: Math.max(high, value) }), {
      low: Infinity,
      high: -Infinity,
    });
}

/** A background that deepens from the least value to the greatest, or both ways from zero if any is negative. */
export function shadeOf(
  value: FieldValue | undefined,
  { low, high }: Extent,
  color = DEFAULT_COLOR,
): string | undefined {
  const number = numberOf(value);
  if (Number.isNaN(number)) return undefined;
  const depth = low < 0 ? Math.abs(number) / Math.max(high, -low) : (number - low) / (high - low || 1);
  const percent = Math.round(FAINTEST_PERCENT + depth * (STRONGEST_PERCENT - FAINTEST_PERCENT));
  return tint(number < 0 ? NEGATIVE_COLOR : color, percent);
}

/** Where a value's bar lies in its cell, in percent. Bars start at zero, so their lengths compare. */
export function barOf(
  value: FieldValue | undefined,
  { low, high }: Extent,
): { start: number; length: number } | undefined {
  const number = numberOf(value);
  if (!number) return undefined;
  const least = Math.min(0, low);
  const span = Math.max(0, high) - least;
  return { start: ((Math.min(0, number) - least) / span) * 100, length: (Math.abs(number) / span) * 100 };
}
