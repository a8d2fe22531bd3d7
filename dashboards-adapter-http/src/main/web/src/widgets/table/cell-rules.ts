import type { FieldType, FieldValue, Row } from '../../api/field';
import type { Schemas } from '../../api/schemas';
import { compareDecimals, digitsOf } from '../../format/decimal';
import { instantOf } from '../../format/local-time';
import { cssColor } from '../../theme/named-colors';
import { barOf, DEFAULT_COLOR, extentOf, NEGATIVE_COLOR, shadeOf, tint } from './cell-shades';

type CellRule = Schemas['CellRule'];

export interface CellLook {
  background?: string;
  isHighlighted: boolean;
  bar?: { start: number; length: number; color: string };
}

const HIGHLIGHT_PERCENT = 24;

/**
 * How the rules draw the cells of one column. The first highlight that matches wins, also over a scale. Scales and bars
 * span the rows that are shown.
 */
export function columnLook(
  { name, type }: { name: string; type: FieldType },
  allRules: CellRule[],
  rows: Row[],
  timeZone: string,
): (value: FieldValue | undefined) => CellLook {
  const rules = allRules.filter(({ column }) => column === name);
  const scale = rules.find((rule) => rule.type === 'Scale');
  const bars = rules.find((rule) => rule.type === 'Bar');
  const extent = extentOf(scale || bars ? rows.map((row) => row[name]) : []);
  return (value) => {
    const highlight = rules.find((rule) => rule.type === 'Highlight' && matches(value, rule, type, timeZone));
    const bar = bars && barOf(value, extent);
    const barColor = Number(value) < 0 ? NEGATIVE_COLOR : (cssColor(bars?.color) ?? DEFAULT_COLOR);
    return {
      isHighlighted: highlight !== undefined,
      background: highlight
        ? tint(cssColor(highlight.color) ?? 'var(--dash-yellow)', HIGHLIGHT_PERCENT)
        : scale && shadeOf(value, extent, cssColor(scale.color)),
      bar: bar && { ...bar, color: barColor },
    };
  };
}

function matches(value: FieldValue | undefined, rule: CellRule, type: FieldType, timeZone: string): boolean {
  if (value == null || rule.value === null) return false;
  if (rule.operator === 'contains') return String(value).toLowerCase().includes(rule.value.toLowerCase());
  const order = compare(String(value), rule.value, type, timeZone);
  if (Number.isNaN(order)) return false;
  const outcomes = {
    eq: order === 0,
    ne: order !== 0,
    gt: order > 0,
    gte: order >= 0,
    lt: order < 0,
    lte: order <= 0,
  };
  return outcomes[rule.operator ?? 'eq'];
}

function compare(value: string, other: string, type: FieldType, timeZone: string): number {
  if (type === 'number')
    return digitsOf(value) ? compareDecimals(value, other) : Number(value) - Number(other);
  if (type === 'date' || type === 'timestamp') return instantOf(value, timeZone) - instantOf(other, timeZone);
  if (type === 'boolean') return value === other.toLowerCase() ? 0 : 1;
  return value === other ? 0 : value < other ? -1 : 1;
}
