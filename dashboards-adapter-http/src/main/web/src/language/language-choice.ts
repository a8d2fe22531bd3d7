import { call } from '../api/transport';
import { ENGLISH } from './messages';
import type { Catalog, Texts } from './translation';

type TextsByLanguage = Record<string, Texts>;

const TIMEOUT_MILLISECONDS = 3_000;

const BUNDLED = new Map<string, () => Promise<Texts>>([
  ['en', async () => ENGLISH.texts],
  ['de', async () => (await import('./german')).default],
]);

/** The host's own messages. The pages work without them, so a failure gives none. */
export function hostMessages(): Promise<TextsByLanguage> {
  const signal = AbortSignal.timeout(TIMEOUT_MILLISECONDS);
  return call<TextsByLanguage>('GET', 'interface-messages.json', undefined, { signal }).catch(() => ({}));
}

/** Where to look up messages for the first preferred language that there is: the host's before ours, English last. */
export async function catalogsFor(preferred: readonly string[], host: TextsByLanguage): Promise<Catalog[]> {
  const hosts = new Map(Object.entries(host).map(([tag, texts]) => [tag.toLowerCase(), texts]));
  const chosen = preferred
    .map(fallbackTags)
    .find((tags) => tags.some((tag) => hosts.has(tag) || BUNDLED.has(tag)));
  const catalogs: Catalog[] = [];
  for (const language of new Set([...(chosen ?? []), ENGLISH.language])) {
    const bundled = await BUNDLED.get(language)?.().catch(() => undefined);
    for (const texts of [hosts.get(language), bundled]) if (texts) catalogs.push({ language, texts });
  }
  return catalogs;
}

/** `de-at`, then `de`. */
function fallbackTags(tag: string): string[] {
  const parts = tag.toLowerCase().split('-');
  return parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join('-'));
}
