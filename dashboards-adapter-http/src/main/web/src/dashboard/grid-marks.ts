import { html, nothing } from 'lit';
import type { IconNode } from 'lucide';
import type { Widget } from '../api/dashboard';
import { icon } from '../ui/icon';

/** Says in a word and a shape what a colour alone would not. */
export interface Mark {
  label: string;
  shape: IconNode;
  tone: 'good' | 'bad' | 'warning';
}

export interface GridMarks {
  byWidget: Map<string, Mark[]>;
  /** Widgets that the dashboard no longer has, drawn as outlines. */
  absent: Widget[];
}

export const markBadge = ({ label, shape, tone }: Mark) =>
  html`<span class="badge ${tone}" title=${label}
    >${icon(shape)}<span class="one-line">${label}</span></span
  >`;

export const markBadges = (marks: Mark[] | undefined) =>
  marks ? html`<p class="marks">${marks.map(markBadge)}</p>` : nothing;
