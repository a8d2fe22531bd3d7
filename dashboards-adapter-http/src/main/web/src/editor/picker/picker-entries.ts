import { Gauge, Goal, type IconNode } from 'lucide';
import type { PaletteKind } from '../../api/palette';
import { optionalMessage, t } from '../../language/messages';
import { CHART_TYPES } from '../analysis/chart-types';
import type { Presentation } from '../analysis/switching';
import { CHART_SHAPES, kindShape } from './shapes';

/** A kind, or one of its chart types or displays. */
export interface PickerEntry {
  kind: PaletteKind;
  label: string;
  description: string | null;
  shape: IconNode;
  /** Other words for it. */
  keywords: string;
  options?: Presentation['options'];
}

const simplified = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The kinds. A search finds their chart types and displays too, also by their English names. */
export function pickerEntries(kinds: PaletteKind[], search: string): PickerEntry[] {
  const words = simplified(search).split(/\s+/).filter(Boolean);
  const entries = kinds.map(entryOf);
  if (words.length === 0) return entries;
  const holdsAll = (text: string) => words.every((word) => simplified(text).includes(word));
  return [...entries, ...kinds.flatMap(variantsOf)]
    .filter(({ label, description, keywords }) => holdsAll(`${label} ${description ?? ''} ${keywords}`))
    .toSorted((one, other) => Number(holdsAll(other.label)) - Number(holdsAll(one.label)));
}

const keywordsOf = (name: string) => optionalMessage(`editor.picker.keywords.${name}`) ?? '';

function entryOf(kind: PaletteKind): PickerEntry {
  const { label, description, appType, widgetType } = kind;
  const keywords = appType ? '' : `${widgetType} ${keywordsOf(widgetType)}`;
  return { kind, label, description, shape: kindShape(appType ?? widgetType), keywords };
}

function variantsOf(kind: PaletteKind): PickerEntry[] {
  if (kind.widgetType === 'Kpi')
    return (['Gauge', 'Progress'] as const).map((display) => ({
      kind,
      label: t(`editor.displays.${display}`),
      description: t('editor.picker.towardsGoal'),
      shape: display === 'Gauge' ? Gauge : Goal,
      keywords: `KPI ${display} ${keywordsOf(display)}`,
      options: { display },
    }));
  if (kind.widgetType !== 'Chart') return [];
  return CHART_TYPES.map((chartType) => ({
    kind,
    label: t(`editor.chartTypes.${chartType}`),
    description: t(`editor.picker.charts.${chartType}`),
    shape: CHART_SHAPES[chartType],
    keywords: `${kind.label} chart ${chartType} ${keywordsOf(chartType)}`,
    options: { chartType },
  }));
}
