import type { Decimal } from '../api/exact-json';

const DECIMAL = /^([-+]?)(\d*)\.?(\d*)(?:e([-+]?\d{1,3}))?$/i;

/** A number written out, without leading zeros in `whole` or trailing ones in `fraction`. */
export interface Digits {
  sign: '' | '-';
  whole: string;
  fraction: string;
}

/** The digits of a number times ten to the power of `shift`; undefined for what is no finite number. */
export function digitsOf(value: Decimal | null | undefined, shift = 0): Digits | undefined {
  const [, sign, whole = '', fraction = '', exponent = '0'] = DECIMAL.exec(String(value)) ?? [];
  if (whole + fraction === '') return undefined;
  const point = whole.length + Number(exponent) + shift;
  const all = '0'.repeat(Math.max(0, -point)) + (whole + fraction).padEnd(point, '0');
  const at = Math.max(0, point);
  return {
    sign: sign === '-' && /[1-9]/.test(all) ? '-' : '',
    whole: all.slice(0, at).replace(/^0+/, ''),
    fraction: all.slice(at).replace(/0+$/, ''),
  };
}

/** At least `places`, and as many more as it takes for a fraction not to be rounded to a whole number. */
export function placesKeepingFraction({ fraction }: Digits, places: number): number {
  const roundsAway = (at: number) => fraction < `${'0'.repeat(at)}5` || fraction >= `${'9'.repeat(at)}5`;
  let needed = places;
  while (needed < fraction.length && roundsAway(needed)) needed++;
  return needed;
}

/** `places`, or for a number below one as many as show its first significant digits. */
export function placesFor(digits: Digits, places: number, significant: number): number {
  const zeros = Math.max(0, digits.fraction.search(/[1-9]/));
  return placesKeepingFraction(digits, digits.whole === '' ? Math.max(places, zeros + significant) : places);
}

/** The exact sum of two finite numbers, written out. */
export function addDecimals(one: Decimal, other: Decimal): string {
  const terms = [one, other].flatMap((term) => digitsOf(term) ?? []);
  const places = Math.max(...terms.map(({ fraction }) => fraction.length));
  const sum = terms.reduce(
    (total, { sign, whole, fraction }) => total + BigInt(`${sign}0${whole}${fraction.padEnd(places, '0')}`),
    0n,
  );
  const { sign, whole, fraction } = digitsOf(String(sum), -places) as Digits;
  return `${sign}${whole || '0'}${fraction && `.${fraction}`}`;
}

/** Below zero if the first of two finite numbers is the smaller, and above zero if it is the larger. */
export function compareDecimals(one: Decimal, other: Decimal): number {
  const negated = String(other).startsWith('-')
    ? String(other).slice(1)
    : `-${String(other).replace(/^\+/, '')}`;
  const difference = addDecimals(one, negated);
  return difference === '0' ? 0 : difference.startsWith('-') ? -1 : 1;
}
