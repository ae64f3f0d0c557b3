/**
 * A series of fourth order in eta = theta / theta0 - 1, times one of third order in a = u.c / theta (Eqs. 34 and 57):
 *
 *   feq = w rho sum eta^n L_n(c^2 / theta0) [1 + a - b / 2 + a^2 / 2 + a^3 / 6 - a b (1 - A) / 2],   b = u^2 / theta
 */
import { add, dot, type Expr, subtract } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { Gas } from '../gas.js';
import { conservedOf, squared } from '../multispeed/particles.js';
import { THETA0 } from './lattice.js';

const temperatureSeries = (q: number): number[] => [
  1,
  (q - 3) / 2,
  (q ** 2 - 10 * q + 15) / 8,
  (q ** 3 - 21 * q ** 2 + 105 * q - 105) / 48,
  (q ** 4 - 36 * q ** 3 + 378 * q ** 2 - 1260 * q + 945) / 384,
];

/** Builds once what the velocities of a shell have in common. */
function byShell({ velocities, weights }: Lattice, build: (square: number, weight: number) => Expr): Expr[] {
  const built = new Map<number, Expr>();
  return velocities.map((c, i) => {
    const value = built.get(weights[i]) ?? build(squared(c), weights[i]);
    built.set(weights[i], value);
    return value;
  });
}

/** As printed. It misses the energy by about rho u^2 eta^4 / 2, and the momentum by a term in u^3 eta^3. */
export function seriesEquilibrium(particles: Lattice, { density, velocity, temperature }: Gas): Expr[] {
  const [eta, inverse] = [formula`${temperature} * ${1 / THETA0} - 1`, formula`1 / ${temperature}`];
  const scaled = velocity.map((component) => formula`${component} * ${inverse}`);
  const halfB = formula`0.5 * ${dot(velocity, scaled)}`;
  const A = formula`${0.085582531 * THETA0 ** 2} * ${eta}^3 * ${inverse}^2`;
  const [even, odd] = [formula`1 - ${halfB}`, formula`1 - ${halfB} * (1 - ${A})`];
  const resting = byShell(particles, (square, weight) => {
    const series = temperatureSeries(square / THETA0).reduceRight(
      (higher: Expr, term) => formula`${weight * term} + ${eta} * ${higher}`,
      0,
    );
    return formula`${density} * ${series}`;
  });
  return particles.velocities.map((c, i) => {
    const a = dot(c, scaled);
    const square = formula`${a} * ${a}`;
    return formula`${resting[i]} * ((${even} + 0.5 * ${square}) + ${a} * (${odd} + ${1 / 6} * ${square}))`;
  });
}

/** The series, plus the w (l0 + l.c + l4 c^2) that gives it exactly the gas's mass, momentum and energy. */
export function conservativeEquilibrium(particles: Lattice, gas: Gas): Expr[] {
  const { density, velocity, temperature } = gas;
  const series = seriesEquilibrium(particles, gas);
  const held = conservedOf(particles, series);
  const mass = subtract(density, held.mass);
  const momentum = velocity.map((u, axis) => formula`(${density} * ${u} - ${held.momentum[axis]}) * ${1 / THETA0}`);
  const trace = formula`${density} * (3 * ${temperature} + ${dot(velocity, velocity)}) - ${held.trace}`;
  const heat = formula`(${trace} - ${3 * THETA0} * ${mass}) * ${1 / (6 * THETA0 ** 2)}`;
  const isotropic = byShell(particles, (square, w) => formula`${w} * (${mass} + ${square - 3 * THETA0} * ${heat})`);
  return particles.velocities.map((c, i) =>
    add(series[i], formula`${isotropic[i]} + ${particles.weights[i]} * ${dot(c, momentum)}`),
  );
}
