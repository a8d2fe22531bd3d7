import type { RenderedWidget } from '../../api/rendering';

/** Why the server refuses a config. */
export interface ConfigProblem {
  /** Such as `measures[1].formula`. */
  member: string;
  reason: string;
  /** In a formula, counted from 0. */
  index?: number;
}

/** The members of older shapes, by the controls that stand for them. */
const CONTROLS = new Map([
  ['aggregation', 'measures[0].aggregation'],
  ['valueAggregation', 'measures[0].aggregation'],
  ['metricName', 'measures[0].metric'],
  ['valueField', 'measures[0].field'],
  ['field', 'measures[0].field'],
  ['percentile', 'measures[0].percentile'],
  ['timeBucket', 'groupBy'],
]);

export function problemOf({
  reasonLocalizationKey,
  detail,
}: Pick<RenderedWidget, 'reasonLocalizationKey' | 'detail'>): ConfigProblem | undefined {
  const [, member, reason, place] = /^(.+?): (.+?)(?: \(at character (\d+)\))?\.?$/s.exec(detail ?? '') ?? [];
  if (reasonLocalizationKey !== 'Widget:Error.InvalidConfig' || !member || !reason) return undefined;
  return { member, reason, index: place === undefined ? undefined : Number(place) - 1 };
}

/** Whether the problem is with one of the members, or with a part of one. */
export function concerns(problem: ConfigProblem | undefined, ...members: string[]): boolean {
  const paths = problem ? [problem.member, CONTROLS.get(problem.member) ?? ''] : [];
  return members.some((member) =>
    paths.some((path) => path === member || path.startsWith(`${member}.`) || path.startsWith(`${member}[`)),
  );
}
