/** A number, or as text the digits of one that a double cannot hold. */
export type Decimal = number | string;

const LONG_NUMBER = /[:,[\s]-?[\d.]{16,}(e[-+]?\d+)?\s*[,}\]]/i;
const STRING_OR_LONG_NUMBER = /"[^"\\]*(?:\\.[^"\\]*)*"|-?[\d.]{16,}(?:e[-+]?\d+)?/gi;

/** Stands for a long number between the two steps. No member of a reply has this name. */
const DIGITS = '\0digits';

const KINDS_WITH_DECIMALS: unknown[] = ['Kpi', 'Chart', 'Pivot', 'Table', 'Markdown', 'Control'];

/**
 * Parses JSON without losing digits. In the built-in kinds' snapshots and a map's popups, each number is a
 * {@link Decimal}. Plugins compute with theirs, so elsewhere only an integer past 2^53 becomes text, and not even that in
 * a `value` or an array.
 *
 * @param allDecimals makes every number a {@link Decimal}
 */
export function parseExactJson(text: string, allDecimals = false): unknown {
  if (!LONG_NUMBER.test(text)) return JSON.parse(text);
  const marked = text.replace(STRING_OR_LONG_NUMBER, (token) =>
    token.startsWith('"') ? token : JSON.stringify({ [DIGITS]: token }),
  );
  return unmarked(JSON.parse(marked), allDecimals, false);
}

function unmarked(value: unknown, isDecimal: boolean, mayBeId: boolean): unknown {
  if (value === null || typeof value !== 'object') return value;
  if (Array.isArray(value)) return value.map((item) => unmarked(item, isDecimal, false));
  const members = value as Record<string, unknown>;
  const digits = members[DIGITS];
  if (typeof digits === 'string') {
    const number = Number(digits);
    const staysText = isDecimal
      ? String(number) !== digits
      : mayBeId && Number.isInteger(number) && !Number.isSafeInteger(number);
    return staysText ? digits : number;
  }
  for (const [name, member] of Object.entries(members)) {
    const hasDecimals =
      (name === 'snapshot' && KINDS_WITH_DECIMALS.includes(members.widgetType)) ||
      (name === 'popup' && 'latitude' in members);
    members[name] = unmarked(member, isDecimal || hasDecimals, name !== 'value');
  }
  return members;
}
