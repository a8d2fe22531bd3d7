import { cssOf } from '../chart-colors';
import type { ChartModel } from '../chart-model';
import { plotted, type Value } from '../chart-snapshot';
import { mix, type ChartTheme } from '../chart-theme';
import type { ScaleLegend } from '../plot';

/** Even the least value has some colour, which tells it from no value. */
const FAINTEST = 0.2;
const NEGATIVE = { base: '--dash-red' };

export interface ColorScale {
  legend?: ScaleLegend;
  /** Undefined for a value that the scale has no place for. */
  colorOf(value: Value, theme: ChartTheme): string | undefined;
}

/** The measure's colour, stronger for larger values. With negative values it runs both ways from zero, and those are red. */
export function colorScale({ main, snapshot: { logScale } }: ChartModel, values: Value[]): ColorScale {
  const placed = values
    .filter((value) => plotted(value, logScale) !== null)
    .sort((one, other) => Number(one) - Number(other));
  const place = (value: Value) => (logScale ? Math.log(Number(value)) : Number(value));
  const [low, high] = [place(placed[0]), place(placed.at(-1))];
  const signed = Number(placed[0]) < 0;
  const shadeAt = (at: number) => {
    const strength = signed
      ? Math.abs(at) / Math.max(-low, high)
      : high > low
        ? (at - low) / (high - low)
        : 1;
    return { color: signed && at < 0 ? NEGATIVE : main.color, amount: FAINTEST + (1 - FAINTEST) * strength };
  };
  const stops = (signed && high > 0 ? [low, 0, high] : [low, high]).map((at) => ({
    ...shadeAt(at),
    offset: high > low ? (at - low) / (high - low) : 0,
  }));
  const cssStops = stops.map(
    ({ color, amount, offset }) =>
      `color-mix(in srgb, ${cssOf(color)} ${amount * 100}%, var(--dash-surface)) ${offset * 100}%`,
  );
  return {
    legend:
      placed.length === 0
        ? undefined
        : {
            low: main.formatShort(placed[0]),
            high: main.formatShort(placed.at(-1)),
            gradient: `linear-gradient(to right, ${cssStops.join()})`,
            stops: (theme) =>
              stops.map(({ color, amount, offset }) => ({
                offset,
                color: mix(theme.surface, theme.color(color), amount),
              })),
          },
    colorOf: (value, theme) => {
      if (plotted(value, logScale) === null) return undefined;
      const { color, amount } = shadeAt(place(value));
      return mix(theme.surface, theme.color(color), amount);
    },
  };
}
