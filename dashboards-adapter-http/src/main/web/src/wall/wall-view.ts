import { html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';
import { until } from 'lit/directives/until.js';
import { ApiError } from '../api/api-error';
import { problemView } from '../problems/problem-view';
import type { WallSubject } from './wall-display';

/** The wall display that the address names. Its code is loaded on demand. */
export function wallView(subject: WallSubject, exit: () => void) {
  const { pathname, search } = location;
  const view = import('./wall-display').then(
    () => html`<dash-wall .subject=${subject} .search=${search} @wall-exit=${exit}></dash-wall>`,
    () => problemView(new ApiError(0), () => location.reload()),
  );
  return keyed(pathname + search, until(view));
}
