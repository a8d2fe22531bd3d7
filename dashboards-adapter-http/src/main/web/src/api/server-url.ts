// The page may be another site's, but every chunk comes from `{base}/assets/`.
const CHUNK = import.meta.url;

/** A whole URL, for one that is relative to the server's base. */
export const serverUrl = (url: string) => new URL(url, new URL('..', CHUNK)).href;

export const serverOrigin = () => new URL(CHUNK).origin;
