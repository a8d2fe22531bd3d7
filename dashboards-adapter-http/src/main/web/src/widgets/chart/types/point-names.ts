import type { Size } from '../plot';

const LINE_HEIGHT = 14;

export interface NamedPoint {
  x: number;
  y: number;
  /** How far above the point its name stands, in pixels. */
  rise: number;
  nameWidth: number;
}

/**
 * How each point's name is aligned, or undefined where it would cover an earlier one. Names near an edge run inwards.
 * ECharts' own test lets the names of points of different sizes overlap.
 *
 * @param area the least room that the points span
 */
export function nameAlignments(points: NamedPoint[], area: Size) {
  const placeOn = (values: number[]) => {
    const [low, high] = [Math.min(...values), Math.max(...values)];
    return (value: number) => (high > low ? (value - low) / (high - low) : 0.5);
  };
  const [across, up] = [placeOn(points.map(({ x }) => x)), placeOn(points.map(({ y }) => y))];
  const taken: { left: number; right: number; bottom: number }[] = [];
  return points.map(({ x, y, rise, nameWidth }) => {
    const align = across(x) < 0.1 ? 'left' : across(x) > 0.9 ? 'right' : 'center';
    const left = across(x) * area.width - nameWidth * { left: 0, center: 0.5, right: 1 }[align];
    const name = { left, right: left + nameWidth, bottom: up(y) * area.height + rise };
    const covers = taken.some(
      (other) =>
        other.left < name.right &&
        name.left < other.right &&
        Math.abs(other.bottom - name.bottom) < LINE_HEIGHT,
    );
    if (covers) return undefined;
    taken.push(name);
    return align;
  });
}
