/**
 * Small disturbances of a polytropic layer heated from below, with constant dynamic viscosity and conductivity:
 * T0 = 1 - e z and rho0 = T0^m for z in [-1/2, 1/2], with e = 2 Z / (2 + Z). Lengths are in depths L, times in
 * L^2 / nu, and the Rayleigh number g L^4 (beta - g / cp) / (T nu chi) is taken at mid-depth. With ux = U sin(a x),
 * (uz, T', p') = (W, Th, P) cos(a x), all growing as exp(s t), V = a U + DW and Lap = D^2 - a^2:
 *
 *   s d (q P / rho0 - Th)       = m e W - T0 V
 *   s rho0 U                    = Lap U - (2 - gamma) a V + a P
 *   s rho0 W                    = Lap W + (2 - gamma) DV - DP - (m + 1) e P / T0 + Ra rho0 Th / T0
 *   s Pr (rho0 Th - q P / cp)   = Lap Th + rho0 W
 *
 * where d = e Pr (1 - (m + 1) / cp) and q = (m + 1) e / Ra. Th and P are scaled so that Z = 0 is a regular limit:
 * the Boussinesq equations.
 */
import { chebyshev } from '../numerics/chebyshev.js';
import { matrices } from '../numerics/matrices.js';

export type WallKind = 'no-slip' | 'free-slip';

export interface Layer {
  /** Z: the fall in temperature across the layer, over the temperature at its top. 0 is the Boussinesq limit. */
  readonly stratification: number;
  /** m: density goes as temperature to this power. */
  readonly polytropicIndex: number;
  readonly gamma: number;
  /** Bottom and top. Both are impermeable and isothermal. */
  readonly walls: readonly [WallKind, WallKind];
}

/** A disturbance that grows or decays. Prandtl and Rayleigh numbers enter the left-hand sides only through it. */
export interface Growth {
  readonly rate: number;
  readonly prandtl: number;
  readonly rayleigh: number;
}

const MARGINAL: Growth = { rate: 0, prandtl: 1, rayleigh: 1 };
const [P, U, W, TH] = [0, 1, 2, 3];
const MOST_ITERATIONS = 2000;

/** e: the fall in temperature over the temperature at mid-depth. */
export const temperatureFall = (stratification: number): number => (2 * stratification) / (2 + stratification);

/** The share of the temperature gradient that lies beyond the adiabatic one. */
export const superadiabaticShare = ({ polytropicIndex, gamma }: Pick<Layer, 'polytropicIndex' | 'gamma'>): number =>
  1 - ((polytropicIndex + 1) * (gamma - 1)) / gamma;

/** Collocates in ln T0, which moves the singularity at T0 = 0 to infinity however cold the top is. */
function gridOf(stratification: number, degree: number): { temperature: number[]; D: number[][]; DD: number[][] } {
  const { points, derivative } = chebyshev(degree);
  const [e, span] = [temperatureFall(stratification), Math.log1p(stratification)];
  const temperature = points.map((point) => (1 + e / 2) * Math.exp(-span * point));
  const D = derivative.map((row, i) => row.map((entry) => (entry * (e === 0 ? 1 : e / span)) / temperature[i]));
  const DD = D.map((row) => row.map((_, j) => row.reduce((total, entry, k) => total + entry * D[k][j], 0)));
  return { temperature, D, DD };
}

/** The equations as A x = Ra B x. B has one entry in each inner row of W: `buoyancy`, which multiplies Th. */
function discretise(layer: Layer, a: number, growth: Growth, degree: number): { A: number[][]; buoyancy: number[] } {
  const { stratification, polytropicIndex: m, gamma, walls } = layer;
  const { rate: s, prandtl, rayleigh } = growth;
  const { temperature, D, DD } = gridOf(stratification, degree);
  const [e, b, cp] = [temperatureFall(stratification), 2 - gamma, gamma / (gamma - 1)];
  const [d, q] = [e * prandtl * superadiabaticShare(layer), ((m + 1) * e) / rayleigh];
  const equations = temperature.map((T, i) => {
    const rho = T ** m;
    /** The operator c0 + c1 D + c2 D^2 at this point. */
    const op = (c0 = 0, c1 = 0, c2 = 0): number[] =>
      D[i].map((first, j) => (i === j ? c0 : 0) + c1 * first + c2 * DD[i][j]);
    const mass = [op((s * d * q) / rho), op(T * a), op(-m * e, T), op(-s * d)];
    if (i % degree === 0) {
      const tangential = walls[i / degree] === 'no-slip' ? op(1) : op(0, 1);
      return [mass, [op(), tangential, op(), op()], [op(), op(), op(1), op()], [op(), op(), op(), op(1)]];
    }
    return [
      mass,
      [op(-a), op(s * rho + (1 + b) * a * a, 0, -1), op(0, b * a), op()],
      [op(((m + 1) * e) / T, 1), op(0, -b * a), op(s * rho + a * a, 0, -1 - b), op()],
      [op((-s * prandtl * q) / cp), op(), op(-rho), op(s * prandtl * rho + a * a, 0, -1)],
    ];
  });
  return {
    A: [P, U, W, TH].flatMap((equation) => equations.map((rows) => rows[equation].flat())),
    buoyancy: temperature.map((T, i) => (i % degree === 0 ? 0 : T ** (m - 1))),
  };
}

/** The least Rayleigh number at which a roll of this wavenumber has the given growth, by inverse iteration. */
export function rayleighOfMode(layer: Layer, wavenumber: number, degree: number, growth = MARGINAL): number {
  const { LuDecomposition, Matrix } = matrices();
  const { A, buoyancy } = discretise(layer, wavenumber, growth, degree);
  const factors = new LuDecomposition(A);
  const count = degree + 1;
  let shape = buoyancy.map(() => 1 / count);
  let rayleigh = 0;
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const forcing = Matrix.zeros(A.length, 1);
    for (const [i, value] of shape.entries()) forcing.set(W * count + i, 0, buoyancy[i] * value);
    const response = factors
      .solve(forcing)
      .getColumn(0)
      .slice(TH * count);
    const previous = rayleigh;
    rayleigh = 1 / response.reduce((total, value) => total + value);
    if (Math.abs(previous / rayleigh - 1) < 1e-13) return rayleigh;
    shape = response.map((value) => value * rayleigh);
  }
  throw new RangeError(`the layer has no steady roll of wavenumber ${wavenumber} that stands apart from the others`);
}
