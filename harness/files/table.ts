/** What every format is read into: columns of numbers with the names that the file gives them. */
import { UsageError } from '../usage-error.js';

export interface Column {
  /** Absent if the file has no header. */
  readonly name?: string;
  readonly values: Float64Array;
  /** The rounding error over the largest value; 0 for float64 and for whole numbers. */
  readonly precision: number;
  /** The first entry that is no number, with its place. It matters only if the column is used. */
  readonly fault?: string;
}

/** A file holds one, or one for each zone or piece. */
export interface Table {
  readonly columns: readonly Column[];
  readonly title?: string;
  /** The time that a header states. */
  readonly time?: number;
  /** Of an array that has no coordinates. Its values run with the last index fastest. */
  readonly shape?: readonly number[];
  /** The grid lines of such an array, where the file gives them. */
  readonly lines?: readonly Column[];
}

/** Readers throw this, and the path is put in front of the message. */
export class Malformed extends UsageError {}

/** Puts the path in front of a complaint about a file's content. */
export function blaming<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Malformed ? new UsageError(`${path}: ${error.message}`) : error;
  }
}

export const FLOAT32_PRECISION = 2 ** -24;
/** A cube of side 256. A header that claims more is refused before anything is allocated. */
const MOST_POINTS = 2 ** 24;

export const rowsOf = ({ columns }: Table): number => columns[0]?.values.length ?? 0;

/** A piece of a file, short and safe enough for a message. */
export const excerpt = (text: string): string => JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}...` : text);

export const brief = (value: number): number => Number(value.toPrecision(6));

/** `each`: how many of what is counted may belong to one point. */
export function checkCount(what: string, count: number, each = 1): number {
  if (!Number.isInteger(count) || count < 1) throw new Malformed(`${what} must be a positive whole number`);
  if (count > each * MOST_POINTS) throw new Malformed(`${what} is ${count}; the limit is ${each * MOST_POINTS}`);
  return count;
}

/** The lowest and the highest value; NaN is passed over. */
export function rangeOf(values: Iterable<number>): [number, number] {
  let [lowest, highest] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const value of values) {
    if (value < lowest) lowest = value;
    if (value > highest) highest = value;
  }
  return [lowest, highest];
}

export const isConstant = (values: Float64Array): boolean => values.every((value) => value === values[0]);

/** One column for each component of interleaved values, named as ParaView names them. */
export function componentsOf(name: string, { values, precision, fault }: Column, count: number): Column[] {
  if (count === 1) return [{ name, values, precision, fault }];
  return Array.from({ length: count }, (_, component) => ({
    name: `${name}:${component}`,
    values: new Float64Array(values.length / count).map((_, point) => values[point * count + component]),
    precision,
    fault,
  }));
}

/** The coordinate of every point of a grid whose first axis runs fastest. */
export function spreadLines(lines: readonly Float64Array[]): Float64Array[] {
  const points = lines.reduce((count, line) => count * line.length, 1);
  let stride = 1;
  return lines.map((line) => {
    const step = stride;
    stride *= line.length;
    return new Float64Array(points).map((_, point) => line[Math.floor(point / step) % line.length]);
  });
}
