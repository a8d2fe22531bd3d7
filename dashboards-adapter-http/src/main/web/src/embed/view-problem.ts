import { t } from '../language/messages';
import { explain, type Problem } from '../problems/problem';
import { OriginRefused } from './opened-dashboard';
import { InvalidInput } from './view-inputs';

/** A failure in words, with the `reason` that the host page is told. */
export function viewProblem(error: unknown): Problem & { reason: string } {
  if (error instanceof OriginRefused)
    return {
      reason: 'originRefused',
      kind: 'forbidden',
      title: t('embed.originRefused.title'),
      hint: t('embed.originRefused.hint', { origin: location.origin }),
    };
  if (error instanceof InvalidInput)
    return {
      reason: 'invalidInput',
      kind: 'refused',
      title: t('embed.invalidInput.title'),
      hint: t('embed.invalidInput.hint', { input: error.input }),
    };
  const problem = explain(error);
  return { ...problem, reason: problem.kind };
}
