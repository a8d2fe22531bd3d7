import type { WidgetKind } from '../widgets/widget-kinds';
import type { AppSnapshot } from './app-snapshot';
import { memberAt } from './untrusted-json';

const APP_KIND = { showsData: false, drawsHeading: true, ownTitle: ({ title }: AppSnapshot) => title };

const KINDS = new Map<unknown, WidgetKind>([
  [
    'shortcut',
    {
      ...APP_KIND,
      load: async () => (await import('./shortcut/shortcut-widget')).ShortcutWidget,
      stackedHeight: 'short',
    },
  ],
  [
    'list',
    {
      ...APP_KIND,
      load: async () => (await import('./list/list-widget')).ListWidget,
      stackedHeight: 'content',
    },
  ],
  [
    'iframe',
    {
      ...APP_KIND,
      load: async () => (await import('./iframe/iframe-widget')).IframeWidget,
      stackedHeight: 'tall',
    },
  ],
]);

/** An app's widget has the registration's id as its kind, so only its snapshot tells how to draw it. */
export function appKind(snapshot: unknown): WidgetKind | undefined {
  return memberAt(snapshot, 'app', 'name') ? KINDS.get(memberAt(snapshot, 'type')) : undefined;
}
