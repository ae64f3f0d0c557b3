/**
 * The eigenvalues of a complex matrix: balancing, reduction to Hessenberg form, and QR steps with Wilkinson's shift.
 * A library for real matrices would need the matrix of twice the size, and would mix each eigenvalue up with its conjugate.
 */
import { type Complex, type ComplexMatrix, distance } from './complex.js';

const MOST_STEPS = 300;
/** A shift that has not split the matrix after so many steps is caught in a cycle, as on a permutation. */
const PATIENCE = 10;
/** A square below this has lost its digits. */
const UNDERFLOW = 1e-290;

/** Kept between calls, since allocating it takes as long as a small matrix's eigenvalues. */
let scratch = new Float64Array(0);

const magnitude = (a: Float64Array, at: number): number => Math.abs(a[at]) + Math.abs(a[at + 1]);

/** Scales rows against columns by powers of 2, which is exact, until their norms are alike. */
function balance(a: Float64Array, n: number): void {
  for (let settled = false; !settled; ) {
    settled = true;
    for (let i = 0; i < n; i++) {
      // With the diagonal counted, a row of mere round-off is not blown up.
      let row = 0;
      let column = 0;
      for (let j = 0; j < n; j++) {
        row += magnitude(a, 2 * (i * n + j));
        column += magnitude(a, 2 * (j * n + i));
      }
      if (row === 0 || column === 0 || (row < 8 * column && column < 8 * row)) continue;
      const factor = 2 ** Math.round(Math.log2(row / column) / 2);
      settled = false;
      for (let j = 0; j < 2 * n; j++) {
        a[2 * i * n + j] /= factor;
        a[2 * ((j >> 1) * n + i) + (j & 1)] *= factor;
      }
    }
  }
}

/** The cosine and the complex sine of the latest rotation. */
const turn = new Float64Array(3);

/** (x, y) becomes (c x + s y, c y - conj(s) x), for `count` pairs `stride` apart. Columns, with `side` -1, take conj(s). */
function mix(a: Float64Array, x: number, y: number, stride: number, count: number, side: 1 | -1): void {
  const c = turn[0];
  const sr = turn[1];
  const si = side * turn[2];
  for (let left = count; left > 0; left--, x += stride, y += stride) {
    const xr = a[x];
    const xi = a[x + 1];
    const yr = a[y];
    const yi = a[y + 1];
    a[x] = c * xr + sr * yr - si * yi;
    a[x + 1] = c * xi + sr * yi + si * yr;
    a[y] = c * yr - sr * xr - si * xi;
    a[y + 1] = c * yi - sr * xi + si * xr;
  }
}

/** Finds the rotation that takes the column (f, g) to (r, 0), where g is the entry at `second`. */
function aim(a: Float64Array, fr: number, fi: number, second: number): void {
  const gr = a[second];
  const gi = a[second + 1];
  const first = fr * fr + fi * fi < UNDERFLOW ? 0 : Math.sqrt(fr * fr + fi * fi);
  const length = Math.sqrt(first * first + gr * gr + gi * gi);
  const isIdle = gr * gr + gi * gi < UNDERFLOW;
  const ur = first === 0 ? 1 : fr / first;
  const ui = first === 0 ? 0 : fi / first;
  turn[0] = isIdle ? 1 : first / length;
  turn[1] = isIdle ? 0 : (ur * gr + ui * gi) / length;
  turn[2] = isIdle ? 0 : (ui * gr - ur * gi) / length;
}

function reduceToHessenberg(a: Float64Array, n: number): void {
  for (let column = 0, p = 1; p < n - 1; column++, p++) {
    const pivot = 2 * (p * n + column);
    for (let q = p + 1; q < n; q++) {
      const below = 2 * (q * n + column);
      aim(a, a[pivot], a[pivot + 1], below);
      mix(a, pivot, below, 2, n - column, 1);
      mix(a, 2 * p, 2 * q, 2 * n, n, -1);
      a[below] = a[below + 1] = 0;
    }
  }
}

/** One implicit step on the block from `top` to `last`, whose first entry less the shift is re + i im. */
function qrStep(a: Float64Array, n: number, top: number, last: number, re: number, im: number): void {
  for (let p = top; p < last; p++) {
    const left = Math.max(top, p - 1);
    const pivot = 2 * (p * n + left);
    const bulge = pivot + 2 * n;
    aim(a, p === top ? re : a[pivot], p === top ? im : a[pivot + 1], bulge);
    mix(a, pivot, bulge, 2, last - left + 1, 1);
    mix(a, 2 * (top * n + p), 2 * (top * n + p + 1), 2 * n, Math.min(last, p + 2) - top + 1, -1);
    if (p > top) a[bulge] = a[bulge + 1] = 0;
  }
}

/** The eigenvalue of [[a, b], [c, d]] that is nearer d. */
function wilkinsonShift(a: Complex, b: Complex, c: Complex, d: Complex): Complex {
  const half = { re: (a.re - d.re) / 2, im: (a.im - d.im) / 2 };
  const re = half.re * half.re - half.im * half.im + b.re * c.re - b.im * c.im;
  const im = 2 * half.re * half.im + b.re * c.im + b.im * c.re;
  const larger = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
  const smaller = larger === 0 ? 0 : im / (2 * larger);
  const root = re >= 0 ? { re: larger, im: smaller } : { re: smaller, im: larger };
  const sign = distance(half, root) < distance(half, { re: -root.re, im: -root.im }) ? -1 : 1;
  return { re: d.re + half.re + sign * root.re, im: d.im + half.im + sign * root.im };
}

/** In no particular order; each is exact for a matrix within round-off of the one given. */
export function eigenvalues({ size: n, entries }: ComplexMatrix): Complex[] {
  if (scratch.length !== entries.length) scratch = new Float64Array(entries.length);
  const a = scratch;
  a.set(entries);
  const at = (row: number, column: number): Complex => ({
    re: a[2 * (row * n + column)],
    im: a[2 * (row * n + column) + 1],
  });
  const largestEntry = (): number => {
    let largest = 0;
    for (let place = 0; place < a.length; place++) largest = Math.max(largest, Math.abs(a[place]));
    return largest;
  };
  if (!(largestEntry() < 1e100)) throw new RangeError('the linearised update overflows');
  balance(a, n);
  const negligible = Number.EPSILON * largestEntry();
  reduceToHessenberg(a, n);

  const found: Complex[] = [];
  for (let last = n - 1, steps = 0; last >= 0; ) {
    let top = last;
    while (top > 0 && magnitude(a, 2 * (top * n + top - 1)) > negligible) top--;
    if (top > 0) a.fill(0, 2 * (top * n + top - 1), 2 * (top * n + top));
    if (top === last) {
      found.push(at(last, last));
      last--;
      steps = 0;
      continue;
    }
    if (++steps > MOST_STEPS) throw new Error('the eigenvalues did not converge');
    const shift = wilkinsonShift(at(last - 1, last - 1), at(last - 1, last), at(last, last - 1), at(last, last));
    const kick = steps % PATIENCE === 0 ? magnitude(a, 2 * (last * n + last - 1)) : 0;
    const corner = at(top, top);
    qrStep(a, n, top, last, corner.re - shift.re - 0.75 * kick, corner.im - shift.im - 0.4 * kick);
  }
  return found;
}
