import { format } from 'echarts/core';
import type { ChartTheme } from './chart-theme';

/** Measures and shortens a drawing's texts. A label that is given a width takes all of it in ECharts' layout. */
export function textFit({ font: family }: ChartTheme, style = '11px') {
  const font = `${style} ${family}`;
  const widthOf = (text: string) => format.getTextRect(text, font).width;
  const cut = (text: string, width: number) =>
    widthOf(text) <= width ? text : format.truncateText(text, width, font, '…');
  return {
    cut,
    widest: (texts: string[]) => texts.reduce((most, text) => Math.max(most, widthOf(text)), 0),
    onTwoLines(text: string, width: number): string {
      const words = text.split(' ');
      let count = 1;
      while (count < words.length && widthOf(words.slice(0, count + 1).join(' ')) <= width) count++;
      return [words.slice(0, count), words.slice(count)]
        .map((line) => cut(line.join(' '), width))
        .join('\n')
        .trim();
    },
  };
}

export type TextFit = ReturnType<typeof textFit>;
