/**
 * Steady rolls between rigid plates, by Fourier-Chebyshev collocation and Newton's method, in units of the depth and the
 * diffusion time. With (u, v) = (psi_y, -psi_x) and T = 1 - y + theta:
 *   u.grad(lap psi) = Pr (lap lap psi - Ra theta_x),   u.grad(theta) - v = lap theta.
 * Fluid rises at x = 0. A half turn about a roll's centre keeps psi and negates theta, which leaves half the modes.
 */

import { matrices } from '../numerics/matrices.js';
import type { State, Vector } from '../problem.js';
import { collocationHeights, heatProfile, laplacian, type Profile, streamProfile } from './benard-modes.js';
import { boussinesqLayer, marginalRayleigh } from './convection-onset.js';

export interface RollLayer {
  readonly rayleigh: number;
  readonly prandtl: number;
  /** In inverse depths. */
  readonly wavenumber: number;
}

/** profile(y) times sin(harmonic k x) in psi, or times cos(harmonic k x) in theta. */
interface Mode {
  readonly field: 'psi' | 'theta';
  readonly harmonic: number;
  readonly degree: number;
  readonly profile: Profile;
}

/** Harmonics along x, and collocation points in half the depth. */
export type Truncation = readonly [harmonics: number, heights: number];
/** By `keyOf`, so that one truncation can start another. An absent mode has none. */
type Amplitudes = ReadonlyMap<string, number>;

export interface Rolls {
  readonly nusselt: number;
  at(point: Vector): State;
}

const COARSE: Truncation = [8, 6];
/** The growth of Ra - Ra_c from one solution to the next on the way up from onset. */
const STRIDE = 1.6;
const MOST_ITERATIONS = 30;
/** Convergence is quadratic, so a step this small leaves round-off. */
const LAST_STEP = 1e-6;

const keyOf = ({ field, harmonic, degree }: Omit<Mode, 'profile'>): string => `${field} ${harmonic} ${degree}`;

function modesOf([harmonics, heights]: Truncation): Mode[] {
  return (['psi', 'theta'] as const).flatMap((field) =>
    Array.from({ length: harmonics * heights }, (_, index): Mode => {
      const harmonic = Math.floor(index / heights) + (field === 'psi' ? 1 : 0);
      const degree = 2 * (index % heights) + 1 - (harmonic % 2);
      return { field, harmonic, degree, profile: (field === 'psi' ? streamProfile : heatProfile)(degree) };
    }),
  );
}

/** What one mode of unit amplitude adds at a point to each factor of the two equations. */
function termsOf({ field, harmonic, profile }: Mode, wavenumber: number, x: number, y: number): Terms {
  const k = harmonic * wavenumber;
  const [sin, cos, curved] = [Math.sin(k * x), Math.cos(k * x), laplacian(profile, k)];
  return field === 'psi'
    ? {
        velocity: [profile(y, 1) * sin, -k * profile(y) * cos],
        gradient: [k * curved(y) * cos, curved(y, 1) * sin],
        diffusion: laplacian(curved, k)(y) * sin,
      }
    : { velocity: [0, 0], gradient: [-k * profile(y) * sin, profile(y, 1) * cos], diffusion: curved(y) * cos };
}

/** The gradient and the Laplacian are those of what the mode's own equation carries: lap psi, or theta. */
interface Terms {
  readonly velocity: readonly [number, number];
  readonly gradient: readonly [number, number];
  readonly diffusion: number;
}

/** One equation at one point, as linear.a + (u.a)(gradientX.a) + (v.a)(gradientY.a) = 0 for the amplitudes a. */
type Equation = Readonly<Record<'linear' | 'u' | 'v' | 'gradientX' | 'gradientY', readonly number[]>>;

function equationsOf({ rayleigh, prandtl, wavenumber }: RollLayer, modes: Mode[], truncation: Truncation): Equation[] {
  const [harmonics, heights] = truncation;
  const places = Array.from({ length: harmonics }, (_, index) => (Math.PI * (index + 0.5)) / (harmonics * wavenumber));
  return places.flatMap((x) =>
    collocationHeights(heights).flatMap((y) => {
      const terms = modes.map((mode) => termsOf(mode, wavenumber, x, y));
      const [u, v] = [0, 1].map((axis) => terms.map(({ velocity }) => velocity[axis]));
      return (['psi', 'theta'] as const).map((field): Equation => {
        const own = (index: number): boolean => modes[index].field === field;
        const inertia = field === 'psi' ? 1 / prandtl : 1;
        const [gradientX, gradientY] = [0, 1].map((axis) =>
          terms.map(({ gradient }, index) => (own(index) ? inertia * gradient[axis] : 0)),
        );
        const linear = terms.map(({ diffusion, gradient, velocity }, index) =>
          own(index) ? -diffusion : field === 'psi' ? rayleigh * gradient[0] : -velocity[1],
        );
        return { linear, u, v, gradientX, gradientY };
      });
    }),
  );
}

function newton(layer: RollLayer, truncation: Truncation, guess: Amplitudes): Amplitudes {
  const { Matrix, solve } = matrices();
  const modes = modesOf(truncation);
  const equations = equationsOf(layer, modes, truncation);
  const amplitudes = modes.map((mode) => guess.get(keyOf(mode)) ?? 0);
  const total = (row: readonly number[]): number => row.reduce((sum, term, index) => sum + term * amplitudes[index], 0);
  for (let iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
    const linearised = equations.map(({ linear, u, v, gradientX, gradientY }) => {
      const [ux, uy, dx, dy] = [u, v, gradientX, gradientY].map(total);
      return {
        residual: total(linear) + ux * dx + uy * dy,
        slopes: linear.map((term, i) => term + u[i] * dx + ux * gradientX[i] + v[i] * dy + uy * gradientY[i]),
      };
    });
    const jacobian = new Matrix(linearised.map(({ slopes }) => slopes));
    const step = solve(jacobian, Matrix.columnVector(linearised.map(({ residual }) => residual))).to1DArray();
    for (const [index, change] of step.entries()) amplitudes[index] -= change;
    if (Math.hypot(...step) < LAST_STEP * Math.hypot(...amplitudes))
      return new Map(modes.map((mode, index) => [keyOf(mode), amplitudes[index]]));
  }
  throw new Error(`the reference rolls at Ra ${layer.rayleigh} did not converge`);
}

/** Follows the branch up from onset, where the peak speed is about 12 sqrt(Ra / Ra_c - 1). */
function continued(layer: RollLayer): Amplitudes {
  const { rayleigh, wavenumber: k } = layer;
  const critical = marginalRayleigh(boussinesqLayer(), k);
  const goal = rayleigh / critical - 1;
  let excess = Math.min(goal, 0.2);
  // Too strong a guess, since Newton's method falls from a weak one to conduction.
  const speed = 16 * Math.sqrt(excess);
  let amplitudes: Amplitudes = new Map([
    [keyOf({ field: 'psi', harmonic: 1, degree: 0 }), -speed / k],
    [keyOf({ field: 'theta', harmonic: 1, degree: 0 }), (0.7 * speed) / (k ** 2 + Math.PI ** 2)],
  ]);
  for (; ; excess = Math.min(goal, STRIDE * excess)) {
    amplitudes = newton({ ...layer, rayleigh: critical * (1 + excess) }, COARSE, amplitudes);
    if (excess === goal) return amplitudes;
  }
}

/** The default truncations give the Nusselt number to 1e-4 of itself. */
export function steadyRolls(
  layer: RollLayer,
  truncation: Truncation = layer.rayleigh > 1e4 ? [20, 14] : [12, 10],
): Rolls {
  const amplitudes = newton(layer, truncation, continued(layer));
  const modes = modesOf(truncation).map((mode) => ({ ...mode, amplitude: amplitudes.get(keyOf(mode)) ?? 0 }));
  const meanHeat = modes.filter(({ harmonic }) => harmonic === 0);
  return {
    nusselt: meanHeat.reduce((total, { amplitude, profile }) => total - amplitude * profile(0, 1), 1),
    at([x, y]): State {
      let [ux, uy, temperature] = [0, 0, 1 - y];
      for (const { field, harmonic, profile, amplitude } of modes) {
        const k = harmonic * layer.wavenumber;
        const inPhase = amplitude * profile(y) * Math.cos(k * x);
        if (field === 'theta') temperature += inPhase;
        else [ux, uy] = [ux + amplitude * profile(y, 1) * Math.sin(k * x), uy - k * inPhase];
      }
      return { ux, uy, temperature };
    },
  };
}
