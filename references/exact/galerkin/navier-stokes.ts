/**
 * Periodic incompressible flow by Galerkin's method: du/dt = -P div(u u) - nu k^2 u for each mode, with products taken at
 * enough points to be free of aliases, and the classical Runge-Kutta step. It shares neither its form of the equations,
 * its transforms nor its time step with the `spectral` solver.
 */
import { AXES, type PerAxis, type Vector } from '../../problem.js';
import {
  allModes,
  type Basis,
  CONSTANT,
  type Mode,
  makeSolenoidal,
  modeEnergies,
  overModes,
  wavevectors,
} from './basis.js';
import { type Quadrature, transformOf } from './transform.js';

export interface Truncation {
  readonly dimensions: 2 | 3;
  /** One; or two, even and odd, where a product of like ones is even. The initial flow lies in the last. */
  readonly families: readonly Basis[];
  readonly points: PerAxis<Quadrature>;
}

/** The coefficients of each component of each family. */
export type Coefficients = readonly (readonly Float64Array[])[];

const midpoints = (count: number, length: number): Quadrature => ({
  places: Array.from({ length: count }, (_, index) => ((index + 0.5) * length) / count),
  shares: new Array(count).fill(1 / count),
});

/** Every wave of up to `periods` periods along each axis of a square or a cube. */
export function wholeBox(dimensions: 2 | 3, side: number, periods: number): Truncation {
  const [modes, line] = [allModes(periods, side), midpoints(3 * periods + 1, side)];
  const flat = dimensions === 2;
  return {
    dimensions,
    families: [[modes, modes, flat ? CONSTANT : modes]],
    points: [line, line, flat ? midpoints(1, side) : line],
  };
}

/**
 * The same waves of a cube of side 2 pi, for a flow with the symmetries of the Taylor-Green vortex: mirrors at multiples
 * of pi, and three wavenumbers that are all even or all odd. A sixty-fourth of the cube then holds it.
 */
export function taylorGreenBox(periods: number): Truncation {
  const family = (parity: number): Basis => {
    const modes = allModes(periods, 2 * Math.PI)
      .map(({ wavenumber, shifted }): Mode => ({ wavenumber: Math.round(wavenumber), shifted }))
      .filter(({ wavenumber, shifted }) => !shifted && wavenumber % 2 === parity);
    return [modes, modes, modes];
  };
  const line = midpoints(Math.ceil((3 * periods + 1) / 4), Math.PI / 2);
  return { dimensions: 3, families: [family(0), family(1)], points: [line, line, line] };
}

export function expand({ dimensions, families, points }: Truncation, flow: (point: Vector) => number[]): Coefficients {
  const [xs, ys, zs] = points.map(({ places }) => Array.from(places));
  const values = zs.flatMap((z) => ys.flatMap((y) => xs.map((x) => flow([x, y, z]))));
  return families.map((basis, family) =>
    AXES.slice(0, dimensions).map((axis) =>
      transformOf(basis, points, [axis]).toModes(
        Float64Array.from(values, (value) => (family === families.length - 1 ? value[axis] : 0)),
      ),
    ),
  );
}

/** The rate of change of the coefficients. */
export function navierStokes(truncation: Truncation, viscosity: number): (state: Coefficients) => Coefficients {
  const { dimensions, families, points } = truncation;
  const axes = AXES.slice(0, dimensions);
  const parts = families.map((basis) => ({
    k: wavevectors(basis),
    damping: overModes(basis, (modes) => modes.reduce((sum, { wavenumber }) => sum + viscosity * wavenumber ** 2, 0)),
    components: axes.map((axis) => transformOf(basis, points, [axis])),
    fluxes: axes.flatMap((a) =>
      axes.slice(a).map((b) => ({ a, b, transform: transformOf(basis, points, a === b ? [] : [a, b]) })),
    ),
  }));
  return (state) => {
    const u = parts.map(({ components }, family) => components.map((to, axis) => to.toPoints(state[family][axis])));
    return parts.map(({ k, damping, fluxes }, family) => {
      const rate = state[family].map((v) => {
        const viscous = v.slice();
        for (let m = 0; m < v.length; m++) viscous[m] *= -damping[m];
        return viscous;
      });
      for (const { a, b, transform } of fluxes) {
        const product = new Float64Array(u[0][0].length);
        u.forEach((own, index) => {
          const [first, second] = [own[a], u[index ^ family][b]];
          for (let point = 0; point < product.length; point++) product[point] += first[point] * second[point];
        });
        const [flux, rateA, rateB, ka, kb] = [transform.toModes(product), rate[a], rate[b], k[a], k[b]];
        // A plain function's derivative is -k times the turned one, and a turned one's is k times the plain.
        for (let m = 0; m < flux.length; m++) {
          rateA[m] += a === b ? ka[m] * flux[m] : -kb[m] * flux[m];
          if (a !== b) rateB[m] -= ka[m] * flux[m];
        }
      }
      makeSolenoidal(rate, k);
      return rate;
    });
  };
}

export function rungeKutta(
  rate: (state: Coefficients) => Coefficients,
  state: Coefficients,
  step: number,
): Coefficients {
  const moved = (from: Coefficients, slope: Coefficients, time: number): Coefficients =>
    from.map((family, f) =>
      family.map((u, axis) => {
        const [result, change] = [u.slice(), slope[f][axis]];
        for (let mode = 0; mode < u.length; mode++) result[mode] += time * change[mode];
        return result;
      }),
    );
  const slopes = [rate(state)];
  for (const share of [1 / 2, 1 / 2, 1]) slopes.push(rate(moved(state, slopes[slopes.length - 1], share * step)));
  return [1, 2, 2, 1].reduce((sum, weight, stage) => moved(sum, slopes[stage], (weight * step) / 6), state);
}

/** The means of |u|^2 / 2, of uy^2 / 2 and of |curl u|^2 / 2. */
export function meansOf(
  { families }: Truncation,
  state: Coefficients,
): Record<'energy' | 'crossEnergy' | 'enstrophy', number> {
  const means = { energy: 0, crossEnergy: 0, enstrophy: 0 };
  families.forEach((basis, family) => {
    const [kx, ky, kz] = wavevectors(basis);
    modeEnergies(basis, state[family]).forEach((energies, axis) => {
      energies.forEach((energy, m) => {
        means.energy += energy;
        means.crossEnergy += axis === 1 ? energy : 0;
        means.enstrophy += (kx[m] ** 2 + ky[m] ** 2 + kz[m] ** 2) * energy;
      });
    });
  });
  return means;
}
