import type { Schemas } from '../api/schemas';

export type App = Schemas['App'];

export type Navigation = Schemas['ListNavigation'];

export type AppSnapshot = ShortcutSnapshot | ListSnapshot | IframeSnapshot;

export type ShortcutSnapshot = Schemas['ShortcutSnapshot'];

export type ListSnapshot = Schemas['ListSnapshot'];

export type IframeSnapshot = Schemas['IframeSnapshot'];
