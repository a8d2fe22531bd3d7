const MAX_LETTERS = 40;

/** A name for a new tab. It appears in addresses, so it follows the title at first and never changes afterwards. */
export function freeTabName(title: string, taken: { name: string }[]): string {
  const words = title.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? ['tab'];
  const stem = [...words.join('-')].slice(0, MAX_LETTERS).join('');
  const names = new Set(taken.map(({ name }) => name.toLowerCase()));
  let name = stem;
  for (let number = 2; names.has(name); number++) name = `${stem}-${number}`;
  return name;
}
