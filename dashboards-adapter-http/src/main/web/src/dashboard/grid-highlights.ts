import { html, nothing } from 'lit';
import type { IconNode } from 'lucide';
import type { Widget } from '../api/dashboard';
import { icon } from '../ui/icon';

/** Highlights a widget with a label and an icon, since colour alone is not accessible. */
export interface Highlight {
  label: string;
  shape: IconNode;
  tone: 'good' | 'bad' | 'warning';
}

export interface GridHighlights {
  byWidget: Map<string, Highlight[]>;
  /** Widgets that the dashboard no longer has, drawn as outlines. */
  absent: Widget[];
}

export const highlightBadge = ({ label, shape, tone }: Highlight) =>
  html`<span class="badge ${tone}" title=${label}
    >${icon(shape)}<span class="one-line">${label}</span></span
  >`;

export const highlightBadges = (highlights: Highlight[] | undefined) =>
  highlights ? html`<p class="highlights">${highlights.map(highlightBadge)}</p>` : nothing;
