import type { Decimal } from '../../api/exact-json';

export interface Point {
  x: number;
  y: number;
}

/** A sparkline in a box of 100 by 100, with y growing downwards. */
export interface SparklineShape {
  /** One for each value; undefined for a null. */
  points: (Point | undefined)[];
  line: string;
  area: string;
  /** Where zero lies, if the values cross it. */
  zero?: number;
}

/** The values span the box's height, and a null leaves a gap. */
export function sparklineShape(values: (Decimal | null)[]): SparklineShape {
  const numbers = values.filter((value) => value !== null).map(Number);
  const [low, high] = [Math.min(...numbers), Math.max(...numbers)];
  const rounded = (share: number) => Math.round(share * 10_000) / 100;
  const yOf = (value: number) =>
    high === low ? (low === 0 ? 100 : 50) : rounded((high - value) / (high - low));
  const points = values.map((value, index) =>
    value === null
      ? undefined
      : { x: values.length > 1 ? rounded(index / (values.length - 1)) : 50, y: yOf(Number(value)) },
  );

  const runs: Point[][] = [];
  points.forEach((point, index) => {
    if (point && points[index - 1]) runs.at(-1)?.push(point);
    else if (point) runs.push([point]);
  });
  const zero = low < 0 && high > 0 ? yOf(0) : undefined;
  const through = (run: Point[]) => `M${run.map(({ x, y }) => `${x} ${y}`).join('L')}`;
  return {
    points,
    // A line of no length still has its round caps, so a lone value is a dot.
    line: runs.map((run) => `${through(run)}h0`).join(''),
    area: runs.map((run) => `${through(run)}V${zero ?? 100}H${run[0]?.x}Z`).join(''),
    zero,
  };
}
