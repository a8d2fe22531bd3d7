import { html, nothing } from 'lit';
import { CloudOff, Hourglass, LogIn, SearchX, ShieldOff, TriangleAlert, X, type IconNode } from 'lucide';
import { isStoppedByLogin } from '../api/api-error';
import { t } from '../language/messages';
import { iconButton } from '../ui/icon-button';
import '../ui/page-notice';
import { explain, type Problem, type ProblemKind } from './problem';

const ICONS: Record<ProblemKind, IconNode> = {
  signedOut: LogIn,
  forbidden: ShieldOff,
  notFound: SearchX,
  rateLimited: Hourglass,
  unreachable: CloudOff,
  refused: TriangleAlert,
  unexpected: TriangleAlert,
};

/** Stands in for content that could not be loaded. */
export function problemView(error: unknown, retry?: () => unknown) {
  const problem = explain(error);
  const action =
    problem.kind === 'notFound' || !retry
      ? html`<a class="button" href="./">${t('problems.home')}</a>`
      : retryButton(retry);
  return problemNotice(
    problem,
    (problem.kind === 'signedOut' && (signInButton() || reloadButton(error))) || action,
  );
}

/** The host's login guards the page too, so loading it again leads to the form and then back here. */
const reloadButton = (error: unknown) =>
  isStoppedByLogin(error) &&
  html`<button class="button primary" @click=${() => location.reload()}>${t('problems.signIn')}</button>`;

/** Only where the host has a place to sign in at, from which the viewer comes back here. */
export function signInButton() {
  const url = document.querySelector<HTMLMetaElement>('meta[name="dashboards-sign-in"]')?.content;
  const signIn = () =>
    location.assign(`${url}?${new URLSearchParams({ next: location.pathname + location.search })}`);
  return url && html`<button class="button primary" @click=${signIn}>${t('problems.signIn')}</button>`;
}

export const retryButton = (retry: () => unknown) =>
  html`<button class="button" @click=${retry}>${t('retry')}</button>`;

export function problemNotice({ kind, title, hint }: Problem, action: unknown) {
  return html`
    <dash-page-notice role="alert" data-problem=${kind} .shape=${ICONS[kind]} .heading=${title} .hint=${hint}
      >${action}</dash-page-notice
    >
  `;
}

/** Reports a failed action beside content that is still good. Its styles are in `problem-banner.css`. */
export function problemBanner(error: unknown, dismiss: () => void) {
  if (!error) return nothing;
  const { title, hint } = explain(error);
  return html`
    <div class="problem-banner bad" role="alert">
      <span><strong>${title}.</strong> ${hint}</span>
      ${iconButton(t('dismiss'), X, dismiss)}
    </div>
  `;
}
