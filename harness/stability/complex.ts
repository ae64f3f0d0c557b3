/** Complex numbers and square matrices. */

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** Row after row, with each entry's real and imaginary parts side by side. */
export interface ComplexMatrix {
  readonly size: number;
  readonly entries: Float64Array;
}

export const modulus = ({ re, im }: Complex): number => Math.sqrt(re * re + im * im);
export const distance = (a: Complex, b: Complex): number => modulus({ re: a.re - b.re, im: a.im - b.im });

/** Adds (re + i im) times `count` complex numbers of `source` to as many of `target`. Places count doubles. */
export function addMultiple(
  target: Float64Array,
  to: number,
  source: Float64Array,
  from: number,
  count: number,
  re: number,
  im: number,
): void {
  for (let place = 0; place < 2 * count; place += 2) {
    const x = source[from + place];
    const y = source[from + place + 1];
    target[to + place] += re * x - im * y;
    target[to + place + 1] += re * y + im * x;
  }
}

/**
 * |v' (A - shift)^-1 v| for a real v. Beside an eigenvalue it is in proportion to the share of v in that mode.
 * It is the last pivot in the elimination of A - shift bordered by v.
 */
export function resolvent({ size, entries }: ComplexMatrix, shift: Complex, v: readonly number[]): number {
  const rows = Array.from({ length: size + 1 }, () => new Float64Array(2 * size + 2));
  for (let i = 0; i < size; i++) {
    rows[i].set(entries.subarray(2 * size * i, 2 * size * (i + 1)));
    rows[i][2 * i] -= shift.re;
    rows[i][2 * i + 1] -= shift.im;
    rows[i][2 * size] = v[i];
    rows[size][2 * i] = v[i];
  }
  const square = (row: number, column: number): number => rows[row][2 * column] ** 2 + rows[row][2 * column + 1] ** 2;
  for (let column = 0; column < size; column++) {
    let largest = column;
    for (let row = column + 1; row < size; row++) if (square(row, column) > square(largest, column)) largest = row;
    [rows[column], rows[largest]] = [rows[largest], rows[column]];
    const [pivot, at, norm] = [rows[column], 2 * column, square(column, column)];
    for (const row of rows.slice(column + 1)) {
      const re = (row[at] * pivot[at] + row[at + 1] * pivot[at + 1]) / norm;
      const im = (row[at + 1] * pivot[at] - row[at] * pivot[at + 1]) / norm;
      addMultiple(row, at, pivot, at, size + 1 - column, -re, -im);
    }
  }
  return Math.sqrt(square(size, size));
}
