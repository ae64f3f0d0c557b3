/** Numbers as C, Fortran, Python and spreadsheets print them, and how many digits they were given. */
import { type Column, excerpt, FLOAT32_PRECISION, rangeOf } from '../table.js';

const PLAIN = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?$/;
/** Fortran writes D or Q for E, and leaves the letter out of a three-digit exponent. */
const UNUSUAL = /^([+-]?(?:\d+(?:[.,]\d*)?|[.,]\d+))(?:[edq]([+-]?\d+)|([+-]\d{3}))?$/i;
/** Asterisks are Fortran's overflow of a field. */
const NOT_A_NUMBER = /^[+-]?(?:nan[qs]?(?:\(\w*\))?|1\.#(?:qnan|snan|ind)\d*|\*{3,})$/i;
const INFINITE = /^[+-]?(?:inf(?:inity)?|1\.#inf\d*)$/i;
/** From here on, the text holds all that float64 does. */
const ALL_DIGITS = 15;
/** From here on, it shows whether the values were float32. */
const FLOAT32_DIGITS = 9;

/** `undefined` if the text is no number. A comma is a decimal mark. */
export function numberOf(text: string): number | undefined {
  if (PLAIN.test(text)) return Number(text);
  const match = UNUSUAL.exec(text.replaceAll('\u2212', '-'));
  if (match && !text.endsWith(',')) return Number(`${match[1].replace(',', '.')}e${match[2] ?? match[3] ?? 0}`);
  if (NOT_A_NUMBER.test(text)) return Number.NaN;
  if (INFINITE.test(text)) return text.startsWith('-') ? Number.NEGATIVE_INFINITY : Number.POSITIVE_INFINITY;
  return undefined;
}

export const isNumber = (text: string): boolean => numberOf(text) !== undefined;

function significantDigits(text: string): number {
  let digits = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 57 && index > 0) break;
    if (code <= 57 && (code > 48 || (code === 48 && digits > 0))) digits++;
  }
  return digits;
}

/** Half a unit in the last place of the largest value. The longest entry shows the format, since %g drops zeros. */
function precisionOf(values: Float64Array, digits: number): number {
  const [lowest, highest] = rangeOf(values);
  const largest = Math.max(-lowest, highest);
  const printing = 0.5 * 10 ** (1 - Math.min(digits, ALL_DIGITS));
  const isFloat32 = (value: number): boolean => Math.abs(Math.fround(value) - value) <= printing * Math.abs(value);
  if (digits >= FLOAT32_DIGITS && values.every(isFloat32)) return FLOAT32_PRECISION;
  if (digits >= ALL_DIGITS || !(largest > 0 && Number.isFinite(largest))) return 0;
  return (0.5 * 10 ** (Math.floor(Math.log10(largest)) + 1 - digits)) / largest;
}

export interface ColumnBuilder {
  readonly add: (text: string, line?: number) => void;
  readonly finish: (name?: string) => Column;
}

export function columnBuilder(): ColumnBuilder {
  let values = new Float64Array(16);
  let [length, digits, whole] = [0, 0, true];
  let fault: string | undefined;
  return {
    add(text, line) {
      const value = numberOf(text);
      if (value === undefined) {
        const cause = text === '' ? 'a value is missing' : `${excerpt(text)} is not a number`;
        fault ??= `${line === undefined ? `entry ${length + 1}` : `line ${line}`}: ${cause}`;
      } else {
        digits = Math.max(digits, significantDigits(text));
        whole &&= Number.isInteger(value) && !text.includes('.');
      }
      if (length === values.length) {
        const larger = new Float64Array(2 * length);
        larger.set(values);
        values = larger;
      }
      values[length++] = value ?? Number.NaN;
    },
    finish(name) {
      const filled = values.slice(0, length);
      return { name, values: filled, precision: whole ? 0 : precisionOf(filled, digits), fault };
    },
  };
}

export function* wordsIn(text: string): Generator<string> {
  for (const [word] of text.matchAll(/\S+/g)) yield word;
}

export function columnOf(texts: Iterable<string>, name?: string): Column {
  const builder = columnBuilder();
  for (const text of texts) builder.add(text);
  return builder.finish(name);
}

/** The time in a line such as "data at time=2.5e-01". */
export function timeIn(text: string): number | undefined {
  const stated = /(?<![\w/-])(?:solution)?(?:time|t) {0,9}[=:] {0,20}([+-]?[\d.]+(?:,\d+)?(?:[ed][+-]?\d+)?)(?![\d:])/i;
  return numberOf(stated.exec(text)?.[1] ?? '');
}
