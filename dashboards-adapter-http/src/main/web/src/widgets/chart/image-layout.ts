import { inkOn, type ChartTheme } from './chart-theme';
import type { LegendEntry, ScaleLegend } from './plot';

const MARGIN = 24;
const GAP = 12;
const SWATCH = 14;
const MAX_ENTRIES = 200;

interface TextStyle {
  size: number;
  weight: number;
  color: string;
}

type Context = CanvasRenderingContext2D;

/** Stacks texts, a picture and a legend, and then paints them on a canvas that is just tall enough. */
export class ImageLayout {
  private readonly canvas = document.createElement('canvas');
  private readonly context = this.canvas.getContext('2d') as Context;
  private readonly steps: ((context: Context) => void)[] = [];
  private readonly small: TextStyle;
  private y = MARGIN;

  constructor(
    private readonly width: number,
    private readonly theme: ChartTheme,
  ) {
    this.small = { size: 12, weight: 400, color: theme.muted };
  }

  text(text: string, style = this.small): void {
    const lines: string[] = [];
    for (const word of text.split(' ').filter(Boolean)) {
      const longer = `${lines.at(-1)} ${word}`;
      if (lines.length > 0 && this.widthOf(longer, style) <= this.width) lines[lines.length - 1] = longer;
      else lines.push(word);
    }
    for (const line of lines) {
      this.write(line, MARGIN, style);
      this.y += style.size * 1.5;
    }
  }

  picture(image: CanvasImageSource, height: number): void {
    const top = this.y + GAP;
    this.steps.push((context) => context.drawImage(image, MARGIN, top, this.width, height));
    this.y = top + height + GAP;
  }

  /** The last entry is always shown, since it may be Other. */
  legend(entries: LegendEntry[]): void {
    const style = { ...this.small, color: this.theme.text };
    let x = 0;
    entries.forEach((entry, index) => {
      if (index > MAX_ENTRIES && index < entries.length - 1) return;
      const isCut = index === MAX_ENTRIES && index < entries.length - 1;
      const label = isCut ? '…' : [entry.label, entry.figure].filter(Boolean).join('  ');
      const width = SWATCH + 6 + this.widthOf(label, style);
      if (x > 0 && x + width > this.width) [x, this.y] = [0, this.y + 20];
      if (!isCut) this.swatch(entry, MARGIN + x);
      this.write(label, MARGIN + x + SWATCH + 6, style);
      x += width + 16;
    });
    if (entries.length > 0) this.y += 24;
  }

  scale({ low, high, stops }: ScaleLegend): void {
    const [left, top, width] = [MARGIN + this.widthOf(low, this.small) + 8, this.y + 4, 140];
    this.write(low, MARGIN, this.small);
    this.write(high, left + width + 8, this.small);
    this.steps.push((context) => {
      const gradient = context.createLinearGradient(left, 0, left + width, 0);
      for (const { offset, color } of stops(this.theme)) gradient.addColorStop(offset, color);
      context.fillStyle = gradient;
      context.fillRect(left, top, width, 8);
    });
    this.y += 24;
  }

  paint(pixelRatio: number): HTMLCanvasElement {
    const { canvas, context } = this;
    canvas.width = Math.ceil(this.width + 2 * MARGIN) * pixelRatio;
    canvas.height = Math.ceil(this.y + MARGIN - GAP) * pixelRatio;
    // A host may have made the tiles transparent, and then their text tells whether they lie on dark.
    for (const color of [inkOn(this.theme.text), this.theme.surface]) {
      context.fillStyle = color;
      context.fillRect(0, 0, canvas.width, canvas.height);
    }
    context.scale(pixelRatio, pixelRatio);
    context.textBaseline = 'middle';
    for (const step of this.steps) step(context);
    return canvas;
  }

  private swatch({ color, look = 'box' }: LegendEntry, x: number) {
    const middle = this.y + 9;
    this.steps.push((context) => {
      context.fillStyle = this.theme.color(color);
      context.globalAlpha = { box: 1, line: 1, faded: 0.32, dashed: 0.75 }[look];
      if (look === 'box' || look === 'faded') context.fillRect(x + 4, middle - 5, 10, 10);
      else if (look === 'line') context.fillRect(x, middle - 1.5, SWATCH, 3);
      else for (const dash of [0, 8]) context.fillRect(x + dash, middle - 1, 6, 2);
      context.globalAlpha = 1;
    });
  }

  private write(text: string, x: number, style: TextStyle) {
    const middle = this.y + style.size * 0.75;
    this.steps.push((context) => {
      context.font = this.fontOf(style);
      context.fillStyle = style.color;
      context.fillText(text, x, middle, MARGIN + this.width - x);
    });
  }

  private widthOf(text: string, style: TextStyle): number {
    this.context.font = this.fontOf(style);
    return this.context.measureText(text).width;
  }

  private fontOf({ size, weight }: TextStyle): string {
    return `${weight} ${size}px ${this.theme.font}`;
  }
}
