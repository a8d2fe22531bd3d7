export interface App {
  name: string;
  /** Null if its paths are on the page's own origin. */
  baseUrl: string | null;
  trusted: boolean;
}

export type Navigation = 'outerSupply' | 'innerSupply' | 'dapiNavigate';

interface Link {
  url: string;
}

export interface AppSnapshot {
  type: string;
  app: App;
  title: string;
  subtitle: string | null;
  /** A home feature has none. */
  icon?: Link;
  target: Link;
  settings: unknown;
}

export interface ShortcutSnapshot extends AppSnapshot {
  query?: { badge: Link };
}

export interface ListSnapshot extends AppSnapshot {
  query: { content: Link & { navigation: Navigation } };
  footer?: { url?: string; label?: string };
}

export interface IframeSnapshot extends AppSnapshot {
  source: Link;
  content_settings?: Link;
}
