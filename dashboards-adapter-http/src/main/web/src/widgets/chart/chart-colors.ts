import { colorVariable, cssColor } from '../../theme/named-colors';
import type { Value } from './chart-snapshot';
import { labelColors, PALETTE_SIZE } from './label-colors';

/** A colour that follows the theme. */
export interface ChartColor {
  /** The name of a theme variable, or a hex colour. */
  base: string;
  /** How far it is mixed with white, or if negative with black. */
  shade?: number;
}

export const GRAY: ChartColor = { base: '--dash-gray' };

/** The ninth colour of the theme is left out, because it would pass for the gray of Other. */
const PALETTE = [1, 2, 3, 4, 5, 6, 7, 8, 10].map((number) => `--dash-series-${number}`);
const SHADES = [0, -0.36, 0.45, -0.56, 0.24, -0.18, 0.66];

/** The slot that looks like each named colour, which no other label of the chart may then have. */
const LOOKALIKES = new Map(
  Object.entries({ blue: 0, teal: 1, yellow: 2, orange: 7, pink: 3, purple: 4, green: 6, red: 7 }),
);

export function slotColor(slot: number): ChartColor {
  const round = Math.floor(slot / PALETTE_SIZE);
  // Steps of the golden ratio never repeat.
  const shade = SHADES[round] ?? ((round * 0.618034) % 1) * 1.2 - 0.6;
  return { base: PALETTE[slot % PALETTE_SIZE] as string, shade };
}

export function cssOf({ base, shade = 0 }: ChartColor): string {
  const color = base.startsWith('--') ? `var(${base})` : base;
  if (shade === 0) return color;
  return `color-mix(in srgb, ${color}, ${shade < 0 ? 'black' : 'white'} ${Math.abs(shade) * 100}%)`;
}

export interface Colorable {
  /** The snapshot's label first, and then what else a config may call it. */
  names: string[];
  size: Value;
}

/** Hands out the colours of one chart, none of them twice unless its config says so. */
export class ChartPalette {
  private readonly configured: Map<string, string>;
  private readonly reserved: number[];
  private readonly used: number[] = [];

  /** @param names everything in the chart that a config can give a colour */
  constructor(colors: Record<string, string>, names: string[]) {
    const present = new Set(names);
    this.configured = new Map(
      Object.entries(colors).filter(([name, color]) => present.has(name) && cssColor(color)),
    );
    this.reserved = [...this.configured.values()].flatMap((color) => LOOKALIKES.get(color) ?? []);
  }

  chosenFor(names: string[]): ChartColor | undefined {
    const color = names.map((name) => this.configured.get(name)).find(Boolean);
    return color ? { base: colorVariable(color) ?? color } : undefined;
  }

  /** For the keys of a field, which keep their colours from chart to chart. */
  forKeys(field: string, keys: Colorable[]): ChartColor[] {
    // Null and the text "(null)" have one label, so the label that the viewer reads tells them apart.
    const idOf = ({ names }: Colorable) => names.join('\n');
    const open = keys
      .filter(({ names }) => !this.chosenFor(names))
      .sort((one, other) => Math.abs(Number(other.size)) - Math.abs(Number(one.size)));
    const slots = labelColors.slotsOf(field, open.map(idOf), this.reserved, this.used);
    this.used.push(...slots.values());
    return keys.map((key) => this.chosenFor(key.names) ?? slotColor(slots.get(idOf(key)) ?? 0));
  }

  /** Measures take the palette's colours in order. */
  forMeasure(names: string[]): ChartColor {
    const chosen = this.chosenFor(names);
    if (chosen) return chosen;
    const used = new Set([...this.reserved, ...this.used]);
    let slot = 0;
    while (used.has(slot)) slot++;
    this.used.push(slot);
    return slotColor(slot);
  }
}
