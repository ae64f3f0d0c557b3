/**
 * The 36 states of the MHD lattice gas in Chen, Doolen and Matthaeus, J. Stat. Phys. 64 (1991), equation 25. A particle
 * in state (a, b) moves along e_a with probability 1 - |P| and otherwise along sign(P) e_b. It carries
 *   the velocity V = (1 - |P|) e_a + P e_b   and the field H = Q e_b + R e_a.
 * The review gives neither P, Q and R nor the collisions. This is a real-valued closure, not its Boolean gas: mean
 * occupations relax fully, at each step, to the Fermi-Dirac equilibrium expanded to second order. Links and steps are 1.
 */
import { dot, type Expr } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import { HALF_LINKS, ROW_HEIGHT, ROWS } from '../lattices/triangular.js';

export type Pair<T = number> = readonly [T, T];

/** The six links, anticlockwise from x, as steps (q, r) with x = q + r / 2 and y = r ROW_HEIGHT. */
export const LINKS: readonly Pair[] = ROWS.map((r, link) => [(HALF_LINKS[link] - r) / 2, r]);
const unit = (link: number): Pair => [HALF_LINKS[link] / 2, ROWS[link] * ROW_HEIGHT];

/** P0 and R0 are chosen. The rest make the quadratic fluxes those of MHD; most other roots are unstable. */
const [P0, P1] = [-0.25, 0.13795006481866912];
const [Q0, Q1] = [1.3227076391231443, 0.12599615883220536];
const [R0, R1] = [0, -0.7873499783937776];

export interface Particle {
  readonly a: Pair;
  readonly b: Pair;
  readonly velocity: Pair;
  readonly field: Pair;
  /** The two links that it may take, each with its probability. */
  readonly moves: readonly (readonly [link: number, share: number])[];
}

export const PARTICLES: readonly Particle[] = [...LINKS.keys()].flatMap((first) =>
  [...LINKS.keys()].map((turn): Particle => {
    const second = (first + turn) % 6;
    const [a, b] = [unit(first), unit(second)];
    const [p, q, r] = [[P0, P1, -P1, -P0, -P1, P1][turn], [Q0, Q1, Q1][turn % 3], [R0, R1, -R1, -R0, -R1, R1][turn]];
    const mix = (ofA: number, ofB: number): Pair => [ofA * a[0] + ofB * b[0], ofA * a[1] + ofB * b[1]];
    return {
      a,
      b,
      velocity: mix(1 - Math.abs(p), p),
      field: mix(r, q),
      moves: [
        [first, 1 - Math.abs(p)],
        [p > 0 ? second : (second + 3) % 6, Math.abs(p)],
      ],
    };
  }),
);

const mean = (value: (particle: Particle) => number): number =>
  PARTICLES.reduce((total, particle) => total + value(particle), 0) / PARTICLES.length;
const meanSquareRise = ({ moves }: Particle): number =>
  moves.reduce((total, [link, share]) => total + share * unit(link)[1] ** 2, 0);

/** The velocity and the field that unit multipliers of e_a and e_b give. */
const [PER_A, PER_B] = [mean(({ velocity, a }) => velocity[0] * a[0]), mean(({ field, b }) => field[0] * b[0])];

export const SOUND_SPEED_SQUARED = mean(({ velocity }) => velocity[0] ** 2);
/** After a full relaxation, each step is one of a random walk: a diffusivity is half its mean square. */
export const VISCOSITY = mean((state) => state.velocity[0] * state.a[0] * meanSquareRise(state)) / (2 * PER_A);
export const RESISTIVITY = mean((state) => state.field[0] * state.b[0] * meanSquareRise(state)) / (2 * PER_B);

/** c, the factor on every quadratic flux, when each state has this occupation. c v and c B obey the usual equations. */
export function advectionFactor(occupation: number): number {
  const geometry = (2 * mean(({ velocity, a }) => velocity[0] * velocity[1] * a[0] * a[1])) / PER_A ** 2;
  return (geometry * (1 - 2 * occupation)) / (2 * (1 - occupation));
}

/** Of one site: the number of particles n, and the means v and B of what they carry. */
export interface Moments {
  readonly number: Expr;
  readonly velocity: readonly Expr[];
  readonly field: readonly Expr[];
}

/** feq = (n / 36) (1 + s + g (s^2 - (A^2 + C^2) / 2)), with s = A.e_a + C.e_b and g = (n - 18) / (n - 36). */
export function equilibrium({ number, velocity, field }: Moments): Expr[] {
  const [A, C] = [velocity.map((v) => formula`${v} * ${1 / PER_A}`), field.map((h) => formula`${h} * ${1 / PER_B}`)];
  const g = formula`(${number} - 18) / (${number} - 36)`;
  const isotropic = formula`(${dot(A, A)} + ${dot(C, C)}) * 0.5`;
  return PARTICLES.map(({ a, b }) => {
    const s = formula`${dot(a, A)} + ${dot(b, C)}`;
    return formula`${number} * ${1 / 36} * (1 + ${s} + ${g} * (${s}^2 - ${isotropic}))`;
  });
}
