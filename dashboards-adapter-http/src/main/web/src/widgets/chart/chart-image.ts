import type { ImageHeading } from '../widget-element';
import type { Scene } from './chart-drawing';
import { isRound } from './chart-snapshot';
import { init } from './echarts';
import { ImageLayout } from './image-layout';
import type { Size } from './plot';

/** Sharp on a slide or a dense screen. */
const PIXEL_RATIO = 2;

/** A small tile would give a picture whose labels are cut short. */
const MIN_SIZE = { width: 720, height: 340 };

type Drawn = Pick<Scene, 'model' | 'plot' | 'theme'>;

/** A chart as a PNG that explains itself: with its title, its period and filters, its legend and its remarks. */
export async function chartImage(
  scene: Drawn,
  { title, caption }: ImageHeading,
  onScreen: Size,
): Promise<Blob> {
  const { model, plot, theme } = scene;
  const size = {
    width: Math.max(isRound(model.snapshot) ? 0 : onScreen.width, MIN_SIZE.width),
    height: Math.max(onScreen.height, MIN_SIZE.height),
  };
  const layout = new ImageLayout(size.width, theme);
  layout.text(title, { size: 17, weight: 600, color: theme.text });
  layout.text(caption);
  layout.picture(await drawing(scene, size), size.height);
  layout.legend(plot.legend ?? []);
  if (plot.scale) layout.scale(plot.scale);
  for (const remark of [...(plot.remarks ?? []), ...model.remarks, ...model.footnotes]) layout.text(remark);
  return new Promise((resolve, reject) =>
    layout
      .paint(PIXEL_RATIO)
      .toBlob((blob) => (blob ? resolve(blob) : reject(new Error('The picture is too large.')))),
  );
}

/** Drawn anew, so that it shows neither a tooltip nor what is pointed at. */
async function drawing({ plot, theme }: Drawn, size: Size): Promise<HTMLImageElement> {
  const element = document.createElement('div');
  const chart = init(element, null, { renderer: 'svg', ...size });
  try {
    chart.setOption({ animation: false, textStyle: { fontFamily: theme.font }, ...plot.option(theme, size) });
    chart.getZr().flush();
    const svg = new XMLSerializer().serializeToString(element.querySelector('svg') as Element);
    const image = Object.assign(new Image(), { src: `data:image/svg+xml,${encodeURIComponent(svg)}` });
    await image.decode();
    return image;
  } finally {
    chart.dispose();
  }
}
