import type { Decimal } from '../../api/exact-json';
import type { ChartSnapshot } from './chart-snapshot';

type Figures = Pick<ChartSnapshot, 'aggregation' | 'buckets' | 'total' | 'other'>;

const ALMOST_ALL = 1 - 1e-14;

/** Averages, minima and maxima are not parts of a whole. */
export const addsUp = ({ aggregation }: Figures) => aggregation === 'Sum' || aggregation === 'Count';

/** Why the figures make no pie, if they do not. */
export function whyNoPie(figures: Figures): 'negative' | 'allZero' | undefined {
  const values = [...figures.buckets.map(({ value }) => value), addsUp(figures) ? figures.other : null].map(
    Number,
  );
  if (values.some((value) => value < 0)) return 'negative';
  return values.every((value) => value === 0) ? 'allZero' : undefined;
}

/** Each slice's share of the total, which counts the rows that no bucket shows. */
export function sharesOf(slices: (Decimal | null)[], total: Decimal | null): (number | null)[] {
  const most = slices.filter(Number).length > 1 ? ALMOST_ALL : 1;
  // The last digits of a quotient of doubles are noise, which would make 10% read 10.000000000000002%.
  return slices.map((value) =>
    value === null || !Number(total)
      ? null
      : Math.min(most, Number((Number(value) / Number(total)).toPrecision(14))),
  );
}
