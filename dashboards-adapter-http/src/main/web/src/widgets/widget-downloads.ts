import { FileImage, FileSpreadsheet, FileText } from 'lucide';
import { saveAttachment } from '../api/attachment';
import type { ExportFormat } from '../api/rendering';
import { t } from '../language/messages';
import type { ActionRunner } from '../problems/action-runner';
import type { MenuItem } from '../ui/menu';
import type { ImageHeading, WidgetElement } from './widget-element';
import type { WidgetSource } from './widget-source';

interface Downloadable {
  widgetId: string;
  source?: WidgetSource;
  sort?: string[];

  element?: WidgetElement;
  heading(): ImageHeading;
}

/** The files that a widget can be saved as, at the moment of asking. */
export function downloadItems(
  runner: ActionRunner,
  { widgetId, source, sort, element, heading }: Downloadable,
): MenuItem[] {
  const saveAs = (format: ExportFormat) => () =>
    runner.run(async () => source && saveAttachment(await source.export(widgetId, format, sort)));
  const saveImage = () =>
    runner.run(async () => {
      const texts = heading();
      const content = await element?.toImage?.(texts);
      if (content) saveAttachment({ name: `${texts.title}.png`, content });
    });
  return [
    { label: t('widget.download'), shape: FileText, choose: saveAs('csv') },
    { label: t('widget.downloadExcel'), shape: FileSpreadsheet, choose: saveAs('xlsx') },
    ...(element?.hasImage ? [{ label: t('widget.downloadImage'), shape: FileImage, choose: saveImage }] : []),
  ];
}
