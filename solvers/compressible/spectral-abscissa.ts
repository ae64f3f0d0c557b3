const SQUARINGS = 36;
/** Small against 1 / |eigenvalue|^2, yet 2^36 of them span a time of 7000. */
const STEP = 1e-7;

/**
 * The largest real part of a small matrix's eigenvalues, to about 1e-3, as the growth rate of exp(M t) by repeated
 * squaring. Its work is fixed, whereas a QR iteration can cycle on the doubled eigenvalues of a complex matrix's real form.
 */
export function spectralAbscissa(matrix: readonly (readonly number[])[]): number {
  const size = matrix.length;
  let power = Float64Array.from(matrix.flatMap((row, i) => row.map((entry, j) => Number(i === j) + STEP * entry)));
  let square = power.slice();
  let [logNorm, norm] = [0, 1];
  for (let squaring = 0; squaring < SQUARINGS; squaring++) {
    const factor = 1 / (norm * norm);
    logNorm = 2 * (logNorm + Math.log(norm));
    norm = 0;
    for (let i = 0; i < size; i++) {
      for (let j = 0; j < size; j++) {
        let entry = 0;
        for (let k = 0; k < size; k++) entry += power[i * size + k] * power[k * size + j];
        square[i * size + j] = factor * entry;
        norm = Math.max(norm, Math.abs(factor * entry));
      }
    }
    [power, square] = [square, power];
  }
  return (logNorm + Math.log(norm)) / (STEP * 2 ** SQUARINGS);
}
