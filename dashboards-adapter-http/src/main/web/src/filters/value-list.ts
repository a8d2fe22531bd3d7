import { parseExactJson } from '../api/exact-json';

/** The values of `in`, `notIn` or `between` as the server reads them: a JSON array, or else a comma list. */
export function parseList(value: string | string[]): string[] {
  if (Array.isArray(value)) return value;
  return jsonItems(value) ?? value.split(',').map((item) => item.trim());
}

/** A comma list, which is easy to read in an address, unless only a JSON array keeps the values as they are. */
export function listText(items: string[]): string {
  const isPlain = (item: string) => item !== '' && item === item.trim() && !/[,[]/.test(item);
  return items.length > 0 && items.every(isPlain) ? items.join(',') : JSON.stringify(items);
}

function jsonItems(text: string): string[] | undefined {
  try {
    const parsed = parseExactJson(text, true);
    return Array.isArray(parsed) ? parsed.map(String) : undefined;
  } catch {
    return undefined;
  }
}
