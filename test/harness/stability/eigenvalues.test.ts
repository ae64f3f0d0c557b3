import fc from 'fast-check';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, it } from 'vitest';
import { distance, resolvent } from '../../../harness/stability/complex.js';
import { eigenvalues } from '../../../harness/stability/eigenvalues.js';

const matrixOf = (size, entry) => ({
  size,
  entries: Float64Array.from(
    Array.from({ length: size * size }, (_, at) => entry(Math.floor(at / size), at % size)).flat(),
  ),
});

/** The largest distance when each expected value takes the nearest found one that is left. */
function mismatch(found, expected) {
  expect(found).toHaveLength(expected.length);
  const left = [...found];
  const gaps = expected.map((value) =>
    distance(left.sort((a, b) => distance(b, value) - distance(a, value)).pop(), value),
  );
  return Math.max(...gaps);
}

const random = (size, seed) => {
  const parts = fc.sample(fc.noBias(fc.integer({ min: -1000, max: 1000 })), { seed, numRuns: 2 * size * size });
  return (i, j) => [0, 1].map((part) => parts[2 * (i * size + j) + part] / 1000);
};

it.each([1, 2, 3, 9, 19, 37])('agrees with ml-matrix on the real form of a matrix of size %i', (size) => {
  const entry = random(size, size);
  const real = Matrix.zeros(2 * size, 2 * size).apply(function (i, j) {
    const [re, im] = entry(i >> 1, j >> 1);
    this.set(i, j, [re, -im, im, re][2 * (i % 2) + (j % 2)]);
  });
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(real);
  const found = eigenvalues(matrixOf(size, entry));
  const withConjugates = found.flatMap(({ re, im }) => [
    { re, im },
    { re, im: -im },
  ]);
  expect(
    mismatch(
      withConjugates,
      realEigenvalues.map((re, at) => ({ re, im: imaginaryEigenvalues[at] })),
    ),
  ).toBeLessThan(1e-12);
  // The real form cannot tell an eigenvalue from its conjugate; the trace can.
  expect(found.reduce((total, { im }, at) => total + im - entry(at, at)[1], 0)).toBeCloseTo(0, 12);
});

it('is not thrown by rows whose scales differ by 1e24', () => {
  const entry = random(9, 5);
  const scaled = matrixOf(9, (i, j) => entry(i, j).map((part) => part * 1000 ** (i - j)));
  expect(mismatch(eigenvalues(scaled), eigenvalues(matrixOf(9, entry)))).toBeLessThan(1e-11);
});

it.each([2, 4, 7])('finds the roots of unity of a cycle of %i, on which plain shifts stall', (size) => {
  const roots = Array.from({ length: size }, (_, n) => (2 * Math.PI * n) / size).map((angle) => ({
    re: Math.cos(angle),
    im: Math.sin(angle),
  }));
  expect(mismatch(eigenvalues(matrixOf(size, (i, j) => [Number(i === (j + 1) % size), 0])), roots)).toBeLessThan(1e-14);
});

it('takes a zero matrix and one of rank 1, and refuses one that is not finite', () => {
  const zeros = Array(4).fill({ re: 0, im: 0 });
  expect(eigenvalues(matrixOf(4, () => [0, 0]))).toEqual(zeros);
  expect(mismatch(eigenvalues(matrixOf(5, () => [0, 1])), [{ re: 0, im: 5 }, ...zeros])).toBeLessThan(1e-14);
  expect(() => eigenvalues(matrixOf(2, () => [Number.NaN, 0]))).toThrow('overflows');
});

it('gives the resolvent of a matrix that needs pivoting', () => {
  // The inverse of [[0, 2], [i, 0]] is [[0, -i], [1/2, 0]].
  const entries = Float64Array.of(1, 0, 2, 0, 0, 1, 1, 0);
  expect(resolvent({ size: 2, entries }, { re: 1, im: 0 }, [1, 3])).toBeCloseTo(3 * Math.hypot(0.5, 1), 14);
});
