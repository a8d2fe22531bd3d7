import { Funnel, Rows3 } from 'lucide';
import type { FieldValue } from '../../api/field';
import type { FigureRef } from '../../api/rendering';
import type { Schemas } from '../../api/schemas';
import { t } from '../../language/messages';
import { showMenu, type MenuItem } from '../../ui/menu';
import type { WidgetContext } from '../widget-element';

/** The rows behind one figure. */
export interface FigureRows {
  ref: FigureRef;
  /** Its keys, in words. */
  group: string[];
  measureLabel: string;
  /** As it is written; missing if the widget does not show it. */
  value?: string;
}

/** What a click has hit, and what can be done with it. */
export interface FigureChoices {
  label: string;
  filter?: () => void;
  /** Several if it stands for several measures. */
  rows: FigureRows[];
}

/** @param keys one for each of the widget's keys; undefined for those that the figure is a total over */
export function figureRef(keys: (FieldValue | undefined)[], measure: string | undefined): FigureRef {
  const totalOver = keys.flatMap((key, position) => (key === undefined ? position : []));
  return { keys: keys.map((key) => key ?? null), measure, ...(totalOver.length > 0 && { totalOver }) };
}

/** A running total, a moving average or a change is made from the rows of other buckets too. Its total is not. */
export const isSequential = ({ show }: Pick<Schemas['MeasureInfo'], 'show'>) =>
  show === 'RunningTotal' || show === 'MovingAverage' || show === 'Change';

export const groupLabel = (words: string[]) => words.join(' · ');

/** Does the only thing that can be done with a figure, or offers a menu of several. */
export function offerChoices(
  { label, filter, rows }: FigureChoices,
  { showRows }: Pick<WidgetContext, 'showRows'>,
  opener: HTMLElement,
  at = opener.getBoundingClientRect(),
): void {
  const items: MenuItem[] = [
    ...(filter ? [{ label: t('figure.filter'), shape: Funnel, choose: filter }] : []),
    ...rows.map((figure) => ({
      label: rows.length > 1 ? t('figure.rowsOf', { measure: figure.measureLabel }) : t('figure.rows'),
      shape: Rows3,
      choose: () => showRows?.(figure),
    })),
  ];
  if (items.length > 1) showMenu({ label, showsLabel: true, items, opener, at });
  else items[0]?.choose();
}
