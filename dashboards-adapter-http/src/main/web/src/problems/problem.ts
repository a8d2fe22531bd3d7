import { ApiError } from '../api/api-error';
import { ENGLISH, t } from '../language/messages';

export type ProblemKind =
  'signedOut' | 'forbidden' | 'notFound' | 'rateLimited' | 'unreachable' | 'refused' | 'unexpected';

export interface Problem {
  kind: ProblemKind;
  title: string;
  hint: string;
}

const KINDS: Partial<Record<number, ProblemKind>> = {
  0: 'unreachable',
  401: 'signedOut',
  403: 'forbidden',
  404: 'notFound',
  429: 'rateLimited',
  502: 'unreachable',
  504: 'unreachable',
};

/** A failure in the viewer's words. The server's own detail is shown where the viewer can act on it. */
export function explain(error: unknown): Problem {
  if (!(error instanceof ApiError)) return problemOf('unexpected');
  const kind = KINDS[error.status] ?? (error.status < 500 ? 'refused' : 'unexpected');
  const problem = problemOf(kind);
  if (error.retryAfterSeconds)
    return { ...problem, hint: t('problems.retryAfter', { count: error.retryAfterSeconds }) };
  if (error.detail && kind === 'signedOut') return { ...problem, hint: signInHint(error.detail) };
  if (error.detail && kind === 'refused') return { ...problem, hint: error.detail };
  return problem;
}

/** The server's own hints are translated, and a host's is shown as it is. */
function signInHint(detail: string): string {
  const keys = ['problems.signedOut.hints.plain', 'problems.signedOut.hints.link'] as const;
  const key = keys.find((each) => ENGLISH.texts[each] === detail);
  return key ? t(key) : detail;
}

function problemOf(kind: ProblemKind): Problem {
  return { kind, title: t(`problems.${kind}.title`), hint: t(`problems.${kind}.hint`) };
}
