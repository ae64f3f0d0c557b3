/**
 * Spectral modes of a layer between rigid plates at fixed temperatures, 0 < y < 1. With s = 2 y - 1, the stream function
 * is a sum of (1 - s^2)^2 T_n(s) and the temperature's departure from conduction a sum of (1 - s^2) T_n(s),
 * so every mode meets the boundary conditions.
 */

/** Coefficients of the Chebyshev polynomials in s. */
type Series = readonly number[];
/** A function of y, and its derivatives. */
export type Profile = (y: number, order?: number) => number;

/** 1 - s^2 = (T_0 - T_2) / 2, and 2 T_2 T_n = T_(n+2) + T_|n-2|. */
function vanishingAtPlates(series: Series): Series {
  const product = [...series.map((coefficient) => coefficient / 2), 0, 0];
  series.forEach((coefficient, n) => {
    product[n + 2] -= coefficient / 4;
    product[Math.abs(n - 2)] -= coefficient / 4;
  });
  return product;
}

/** With respect to y. */
function derivative(series: Series): Series {
  const slope = [...series.map(() => 0), 0];
  for (let n = series.length - 1; n > 0; n--) slope[n - 1] = slope[n + 1] + 4 * n * series[n];
  return slope.slice(0, -1).map((coefficient, n) => (n === 0 ? coefficient / 2 : coefficient));
}

function profileOf(series: Series): Profile {
  const derivatives = [series];
  return (y, order = 0) => {
    while (derivatives.length <= order) derivatives.push(derivative(derivatives[derivatives.length - 1]));
    const [coefficients, s] = [derivatives[order], 2 * y - 1];
    // Clenshaw's recurrence.
    let [next, afterNext] = [0, 0];
    for (let n = coefficients.length - 1; n > 0; n--)
      [next, afterNext] = [coefficients[n] + 2 * s * next - afterNext, next];
    return coefficients[0] + s * next - afterNext;
  };
}

const chebyshev = (degree: number): Series => Array.from({ length: degree + 1 }, (_, n) => (n === degree ? 1 : 0));

export const heatProfile = (degree: number): Profile => profileOf(vanishingAtPlates(chebyshev(degree)));
export const streamProfile = (degree: number): Profile =>
  profileOf(vanishingAtPlates(vanishingAtPlates(chebyshev(degree))));

/** The Gauss points of the lower half of the layer; symmetry supplies the upper half. */
export function collocationHeights(count: number): number[] {
  return Array.from({ length: count }, (_, index) => (1 - Math.cos((Math.PI * (index + 0.5)) / (2 * count))) / 2);
}

/** The Laplacian of profile(y) exp(i k x), over the exponential; or its derivative of some order along y. */
export function laplacian(profile: Profile, wavenumber: number): Profile {
  return (y, order = 0) => profile(y, order + 2) - wavenumber ** 2 * profile(y, order);
}
