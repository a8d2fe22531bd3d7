import { ApiError } from '../api/api-error';
import { messages } from '../language/messages';

export type ProblemKind = Exclude<keyof typeof messages.problems, 'retryAfter' | 'home'>;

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
  if (!(error instanceof ApiError)) return { kind: 'unexpected', ...messages.problems.unexpected };
  const kind = KINDS[error.status] ?? (error.status < 500 ? 'refused' : 'unexpected');
  const problem = { kind, ...messages.problems[kind] };
  if (error.retryAfterSeconds)
    return { ...problem, hint: messages.problems.retryAfter(error.retryAfterSeconds) };
  if (error.detail && (kind === 'signedOut' || kind === 'refused')) return { ...problem, hint: error.detail };
  return problem;
}
