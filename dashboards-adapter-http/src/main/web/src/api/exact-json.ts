const LONG_INTEGER = /[:\s]-?\d{16,}\s*[,}]/;

/**
 * Parses JSON, keeping as text the members too large for a double, so that a 64-bit id shows every digit.
 * Aggregates (`value`, and arrays of them) stay numbers because charts compute with them.
 */
export function parseExactJson(text: string): unknown {
  if (!LONG_INTEGER.test(text)) return JSON.parse(text);
  return JSON.parse(text, function (this: unknown, key, value: unknown, context?: { source?: string }) {
    const rounded = Number.isInteger(value) && !Number.isSafeInteger(value);
    return rounded && key !== 'value' && !Array.isArray(this) ? (context?.source ?? value) : value;
  });
}
