const simplified = (text: string) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The tags that hold a text, ignoring case and accents. One that is the text comes first. */
export function matchingTags(tags: string[], typed: string): string[] {
  const wanted = simplified(typed.trim());
  const isExact = (tag: string) => Number(simplified(tag) === wanted);
  return tags
    .filter((tag) => simplified(tag).includes(wanted))
    .sort((one, other) => isExact(other) - isExact(one));
}
