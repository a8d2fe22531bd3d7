/** A name that a formula can use. */
export interface FormulaName {
  name: string;
  label: string;
}

export interface Completion {
  /** The part of the text that a choice replaces. */
  start: number;
  end: number;
  names: FormulaName[];
}

/** The names that fit at the caret: inside square brackets, after the first letters of a word, or where an operand is due. */
export function completionAt(text: string, caret: number, names: FormulaName[]): Completion | undefined {
  const [before, after] = [text.slice(0, caret), text.slice(caret)];
  const bracketed = /\[([^[\]]*)$/.exec(before);
  const word = bracketed ?? /(?<=^|[-+*/(\s])(\p{L}[\p{L}\d. ]*)$/u.exec(before);
  const isOperandDue = /(^|[-+*/(])\s*$/.test(before) && !/^\s*[[(\d]/.test(after);
  if (!word && !isOperandDue) return undefined;
  const typed = (word?.[1] ?? '').toLowerCase();
  const rest = bracketed ? (/^[^[\]]*]/.exec(after)?.[0] ?? '') : '';
  const startsSo = ({ label }: FormulaName) => Number(label.toLowerCase().startsWith(typed));
  const found = names
    .filter(({ name, label }) => name.toLowerCase().includes(typed) || label.toLowerCase().includes(typed))
    .toSorted((one, other) => startsSo(other) - startsSo(one));
  return found.length === 0
    ? undefined
    : { start: word?.index ?? caret, end: caret + rest.length, names: found };
}

/** The text with a name put in, and the caret after it. */
export function completed(text: string, { start, end }: Completion, name: string) {
  const head = `${text.slice(0, start)}[${name}]`;
  return { text: head + text.slice(end), caret: head.length };
}

/** Splits a formula around the name, number or sign at an index. The middle is empty at the end of the text. */
export function splitAt(text: string, index: number): [string, string, string] {
  const token = /^(\[[^\]]*\]?|[\p{L}\d.]+|.)/su.exec(text.slice(index))?.[0] ?? '';
  return [text.slice(0, index), token, text.slice(index + token.length)];
}
