import type { PaletteKind } from '../../api/palette';
import { t } from '../../language/messages';
import { sourceLabel } from './source-names';
import { isSource, type WidgetForm } from './widget-form';

/** The title key of a widget whose title is left empty. */
export function defaultTitle(widgetType: string, kind: PaletteKind | undefined, form: WidgetForm): string {
  if (kind?.appType) return widgetType;
  const source = form.applicable.find(isSource);
  // A control without a title shows its field's label, in each reader's language.
  if (!kind || !source || widgetType === 'Control') return `Widget:${widgetType}`;
  const name = form.valueOf(source);
  if (name === undefined) return kind.label;
  const grouping = form.applicable.find(
    ({ type, required, fieldTypes }) => type.startsWith('field') && required && fieldTypes.includes('text'),
  );
  const field =
    grouping &&
    form.columnsFor(grouping)?.find((column) => column.name === [form.valueOf(grouping)].flat()[0]);
  return field
    ? t('editor.form.titleBy', { source: sourceLabel(String(name)), field: field.label })
    : sourceLabel(String(name));
}
