import { guard } from 'lit/directives/guard.js';
import { createElement, type IconNode } from 'lucide';

/** A decorative icon in the colour of the text around it. */
export function icon(shape: IconNode) {
  return guard([shape], () => createElement(shape, { class: 'icon', 'aria-hidden': 'true' }));
}
