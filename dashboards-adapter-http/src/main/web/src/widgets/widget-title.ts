const KEY_PREFIX = 'Widget:';

/** Whether a title is withheld, or still its localization key because nobody gave it words. */
export function isUntitled(title: string): boolean {
  return title === '' || (title.startsWith(KEY_PREFIX) && !/^\s/.test(title.slice(KEY_PREFIX.length)));
}

/** The title, or the last segment of the key that stands in for it. */
export function readableTitle(title: string): string {
  return isUntitled(title) ? (title.slice(KEY_PREFIX.length).split('.').at(-1) ?? '') : title;
}

/** A title that someone gave, or else the one that the widget brings along. */
export function shownTitle(title: string, ownTitle: string | undefined): string {
  return ownTitle && isUntitled(title) ? ownTitle : readableTitle(title);
}
