import english from './english';
import { translate, type Catalog, type Values } from './translation';

type WithoutPluralForm<Key> = Key extends `${infer Stem}.${Intl.LDMLPluralRule}` ? Stem : Key;

export type MessageKey = WithoutPluralForm<keyof typeof english>;

/** The last parts of the keys that start with a prefix. */
export type KeysUnder<Prefix extends string, Key = MessageKey> = Key extends `${Prefix}.${infer Rest}`
  ? Rest
  : never;

export const ENGLISH: Catalog = { language: 'en', texts: english };

let catalogs = [ENGLISH];

/** Sets where messages are looked up, in order. Call it before anything is drawn. */
export function useCatalogs(chosen: Catalog[]): void {
  catalogs = chosen;
}

/** Runs synchronous work with other catalogues than the page's. */
export function withCatalogs<T>(chosen: Catalog[] | undefined, work: () => T): T {
  const before = catalogs;
  catalogs = chosen ?? before;
  try {
    return work();
  } finally {
    catalogs = before;
  }
}

/** For a callback that makes texts later, in the language that is in use now. */
export function keepingLanguage<Args extends unknown[], T>(
  callback: (...args: Args) => T,
): (...args: Args) => T {
  const chosen = catalogs;
  return (...args) => withCatalogs(chosen, () => callback(...args));
}

export const interfaceLanguage = () => catalogs[0]?.language ?? ENGLISH.language;

/** A message of the interface. Numbers and dates must arrive formatted, except `count`, which picks a plural form. */
export function t(key: MessageKey, values?: Values): string {
  return translate(catalogs, key, values) ?? key;
}

/** For a key that is made from data, and so may have no message. */
export function optionalMessage(key: string): string | undefined {
  return translate(catalogs, key);
}
