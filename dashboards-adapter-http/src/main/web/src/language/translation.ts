export type Texts = Partial<Record<string, string>>;
export type Values = Record<string, string | number>;

export interface Catalog {
  language: string;
  texts: Texts;
}

/** The first catalogue's text for a key, with its `{placeholders}` filled. */
export function translate(catalogs: Catalog[], key: string, values: Values = {}): string | undefined {
  for (const catalog of catalogs) {
    const template = templateIn(catalog, key, values.count);
    if (template !== undefined)
      return template.replace(/\{(\w+)}/g, (placeholder, name: string) =>
        Object.hasOwn(values, name) ? String(values[name]) : placeholder,
      );
  }
  return undefined;
}

function templateIn({ language, texts }: Catalog, key: string, count: unknown): string | undefined {
  if (typeof count !== 'number') return texts[key];
  return (
    texts[`${key}.${new Intl.PluralRules(language).select(count)}`] ?? texts[`${key}.other`] ?? texts[key]
  );
}
