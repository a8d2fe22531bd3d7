import { expect, it } from 'vitest';
import { concerns, problemOf } from './config-problem';
import { completed, completionAt, splitAt } from './formula-completion';

const NAMES = [
  { name: 'Shop.AverageOrder', label: 'Average order' },
  { name: 'Orders', label: 'Orders' },
];

/** The bar is the caret. */
function complete(typed: string): string | undefined {
  const text = typed.replace('|', '');
  const completion = completionAt(text, typed.indexOf('|'), NAMES);
  if (!completion?.names[0]) return undefined;
  const result = completed(text, completion, completion.names[0].name);
  return `${result.text.slice(0, result.caret)}|${result.text.slice(result.caret)}`;
}

it.each([
  ['|', '[Shop.AverageOrder]|'],
  ['1 / ord|', '1 / [Orders]|'],
  ['1 / [or| + 2', '1 / [Orders]| + 2'],
  ['([Or|dinary] + [B])', '([Orders]| + [B])'],
  ['2*average o|', '2*[Shop.AverageOrder]|'],
  ['[A] * |', '[A] * [Shop.AverageOrder]|'],
  ['[A] * 10|', undefined],
  ['[Orders]|', undefined],
  ['|[Orders]', undefined],
  ['[nothing|', undefined],
])('completes %s', (typed, expected) => {
  expect(complete(typed)).toBe(expected);
});

it('finds the place of a problem', () => {
  const detail = "measures[1].formula: '[': is unknown (at character 7)";
  const problem = problemOf({ reasonLocalizationKey: 'Widget:Error.InvalidConfig', detail });
  expect(problem).toEqual({ member: 'measures[1].formula', reason: "'[': is unknown", index: 6 });
  expect(splitAt('[A] / [B c] + 1', 6)).toEqual(['[A] / ', '[B c]', ' + 1']);
  expect(splitAt('[A] /', 5)).toEqual(['[A] /', '', '']);
  expect(
    ['measures', 'measures[1]', 'measures[1].form', 'measures[10]'].map((member) =>
      concerns(problem, member),
    ),
  ).toEqual([true, true, false, false]);
});

it('takes no other failure for a problem of the config', () => {
  expect(
    problemOf({ reasonLocalizationKey: 'Widget:Error.InvalidFilter', detail: 'City: is odd' }),
  ).toBeUndefined();
});
