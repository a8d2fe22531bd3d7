import { memberAt } from '../untrusted-json';

const MAX_COUNTED = 99;

/** What a badge says, given an app's reply; undefined for none. */
export function badgeText(reply: unknown): string | undefined {
  const count = memberAt(reply, 'badge', 'count');
  if (typeof count !== 'number' || !Number.isInteger(count) || count < 1) return undefined;
  return count > MAX_COUNTED ? `${MAX_COUNTED}+` : String(count);
}
