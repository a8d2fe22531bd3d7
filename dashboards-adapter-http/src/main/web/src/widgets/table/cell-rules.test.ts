import { expect, it } from 'vitest';
import type { FieldType, FieldValue } from '../../api/field';
import type { Schemas } from '../../api/schemas';
import { columnLook } from './cell-rules';

type Rule = Partial<Schemas['CellRule']>;

function looks(type: FieldType, values: FieldValue[], ...rules: Rule[]) {
  const look = columnLook(
    { name: 'a', type },
    rules.map((rule) => ({
      column: 'a',
      type: 'Highlight',
      operator: null,
      value: null,
      color: null,
      ...rule,
    })),
    values.map((a) => ({ a })),
    'Europe/Berlin',
  );
  return values.map(look);
}

it.each<[FieldType, Rule['operator'], string, FieldValue, FieldValue]>([
  ['number', 'gt', '9007199254740992', '9007199254740993', 9007199254740992],
  ['number', 'lt', '-1e1', -10.5, -10],
  ['number', 'eq', '1.50', 1.5, 15],
  ['number', 'lte', '0', 0, null],
  ['text', 'contains', 'LATE', 'Too late', 'On time'],
  ['text', 'ne', 'Open', 'open', null],
  ['boolean', 'eq', 'True', true, false],
  ['timestamp', 'gte', '2026-03-01', '2026-02-28T23:00:00Z', '2026-02-28T22:59:59Z'],
])('a %s that is %s %s can be %j but not %j', (type, operator, value, matching, other) => {
  expect(looks(type, [matching, other], { operator, value }).map((look) => look.isHighlighted)).toEqual([
    true,
    false,
  ]);
});

it('takes the first highlight that matches, and else the scale', () => {
  const rules: Rule[] = [
    { type: 'Scale', color: 'teal' },
    { operator: 'gt', value: '2', color: 'green' },
    { operator: 'gt', value: '1', color: '#abc' },
  ];
  expect(
    looks('number', [3, 2, 1, null], ...rules).map(({ background }) => background?.match(/, (\S+)/)?.[1]),
  ).toEqual(['var(--dash-green)', '#abc', 'var(--dash-teal)', undefined]);
});

it('draws bars both ways from zero', () => {
  expect(
    looks('number', [30, -10, 0], { type: 'Bar' }).map(({ bar }) => bar && [bar.start, bar.length]),
  ).toEqual([[25, 75], [0, 25], undefined]);
});
