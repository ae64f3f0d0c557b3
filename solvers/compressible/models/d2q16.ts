/**
 * Sixteen velocities, of which the four slowest also carry an internal energy eta^2 / 2. The equilibrium has the sixteen
 * Maxwellian moments that the Navier-Stokes equations need: Krivovichev and Bezrukova 2023, table 1, after Gan et al.
 */
import { type Expr, multiply } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { exponentsUpTo, monomial } from '../../lattices/moments.js';
import { type Flow, type GasModel, scaleAlike } from '../model.js';
import { gaussianMoment, momentSolver, velocitiesOf } from './moment-matching.js';

export function d2q16(gamma: number, eta: number): GasModel {
  const velocities = velocitiesOf([
    [1, 0],
    [1, 1],
    [2, 0],
    [2, 2],
  ]);
  const energy = velocities.map(([x, y], i) => (x * x + y * y + (i < 4 ? eta * eta : 0)) / 2);
  const [ofMass, ofEnergy] = [exponentsUpTo(3, 2), exponentsUpTo(2, 2)];
  const solve = momentSolver([
    ...ofMass.map((exponents) => velocities.map((c) => monomial(c, exponents))),
    ...ofEnergy.map((exponents) => velocities.map((c, i) => energy[i] * monomial(c, exponents))),
  ]);
  const equilibrium = ({ density, ux, uy, temperature }: Flow): Expr[] => {
    const moment = (m: number, n: number): Expr =>
      multiply(gaussianMoment(ux, temperature, m), gaussianMoment(uy, temperature, n));
    const internal = multiply(1 / (gamma - 1) - 1, temperature);
    return solve([
      ...ofMass.map(([m, n]) => moment(m, n)),
      ...ofEnergy.map(
        ([m, n]) => formula`0.5 * (${moment(m + 2, n)} + ${moment(m, n + 2)}) + ${internal} * ${moment(m, n)}`,
      ),
    ]).map((share) => multiply(density, share));
  };
  return { gamma, velocities, mass: velocities.map(() => 1), energy, equilibrium, scale: scaleAlike };
}
