/**
 * The Maxwellian expanded in Hermite polynomials to fourth order (Scagliarini et al. 2010, Appendix A, in two dimensions).
 * With a = c.u, q = u.u, s = c.c and t = T - 1:
 *
 *   feq = w rho [1 + a + (a^2 - q + t (s - 2)) / 2 + a (a^2 - 3 q + 3 t (s - 4)) / 6
 *                + (a^4 - 6 a^2 q + 3 q^2 + 6 t (a^2 (s - 6) - q (s - 4)) + 3 t^2 (s^2 - 8 s + 8)) / 24]
 */
import { dot, type Expr, multiply, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Gas } from '../gas.js';
import { D2Q37, SPACING } from './lattice.js';

/** Written in powers of a: a shell shares the coefficients, and opposite directions share the even and odd parts. */
export function hermiteEquilibrium({ density, velocity, temperature }: Gas): Expr[] {
  const [q, t] = [dot(velocity, velocity), formula`${temperature} - 1`];
  const stretched = velocity.map((component) => multiply(component, SPACING));
  return D2Q37.velocities.map((e, i) => {
    const [a, s] = [dot(stretched, e), SPACING ** 2 * (e[0] ** 2 + e[1] ** 2)];
    const scale = multiply(D2Q37.weights[i], density);
    const constant = formula`1 + ${q} * (0.125 * ${q} - 0.5) + ${t} * ((${s} - 2) / 2 - (${s} - 4) / 4 * ${q} + (${s}^2 - 8 * ${s} + 8) / 8 * ${t})`;
    const linear = formula`1 - 0.5 * ${q} + (${s} - 4) / 2 * ${t}`;
    const quadratic = formula`0.5 - 0.25 * ${q} + (${s} - 6) / 4 * ${t}`;
    const even = formula`${scale} * ${constant} + ${a}^2 * (${scale} * ${quadratic} + 1/24 * ${scale} * ${a}^2)`;
    const odd = formula`${a} * (${scale} * ${linear} + 1/6 * ${scale} * ${a}^2)`;
    return formula`${even} + ${odd}`;
  });
}

/** The sum of weight(e) f over all directions. Directions of equal weight are added first, to save multiplications. */
export function moment(f: readonly Expr[], weight: (x: number, y: number) => number, parity: 1 | -1): Expr {
  const groups = new Map<number, Expr[]>();
  D2Q37.velocities.forEach(([x, y], i) => {
    const reverse = D2Q37.opposite[i];
    if (reverse < i) return;
    const pair = reverse === i ? f[i] : formula`${f[i]} + ${parity} * ${f[reverse]}`;
    const value = weight(x, y);
    groups.set(Math.abs(value), [...(groups.get(Math.abs(value)) ?? []), multiply(Math.sign(value), pair)]);
  });
  return sum([...groups].map(([value, pairs]) => multiply(value, sum(pairs))));
}

/** The density, velocity and temperature that the populations themselves carry. */
export function momentsOf(f: readonly Expr[]): Gas {
  const density = moment(f, () => 1, 1);
  const volume = formula`1 / ${density}`;
  const velocity = [moment(f, (x) => x, -1), moment(f, (_, y) => y, -1)].map(
    (momentum) => formula`${momentum} * (${SPACING} * ${volume})`,
  );
  const squares = moment(f, (x, y) => x * x + y * y, 1);
  const temperature = formula`0.5 * (${SPACING}^2 * ${squares} * ${volume} - ${dot(velocity, velocity)})`;
  return { density, velocity, temperature };
}
