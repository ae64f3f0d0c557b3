/** RD3Q67: Atif, Namburi and Ansumali 2018, table III. Velocities in half cells hop between the grid's two cubic halves. */
import type { Vector } from '../../../references/problem.js';
import { numberOf } from '../../kernel/expression.js';
import { type Lattice, latticeOfShells } from '../../lattices/lattice.js';
import { weightsAreGaussian } from '../../lattices/moments.js';
import type { Identity } from '../../solver.js';
import { moment, squared } from '../multispeed/particles.js';

export const THETA0 = 0.7487399237215752;

export const rd3q67Lattice = (): Lattice =>
  latticeOfShells('RD3Q67', [
    [[0, 0, 0], 0.062612244873699],
    [[1, 0, 0], 0.07078157740182597],
    [[2, 0, 0], 0.018477181295835005],
    [[3, 0, 0], 0.001159725348044425],
    [[2, 2, 0], 0.003016018666364516],
    [[3, 3, 0], 0.000023115090889762186],
    [[0.5, 0.5, 0.5], 0.005042859365786889],
    [[1, 1, 1], 0.03854231746999835],
    [[1.5, 1.5, 1.5], 0.0012157288848419236],
  ]);

/** A polynomial, half its degree, and its Gaussian mean at unit temperature: Eq. 55. */
const CONTRACTED: readonly [(c: Vector) => number, number, number][] = [
  [(c) => squared(c) ** 2 * c[0] ** 4, 4, 189],
  [(c) => squared(c) ** 2 * (c[0] * c[1]) ** 2, 4, 63],
  [(c) => squared(c) ** 5, 5, 10395],
];

export function latticeIdentities(lattice: Lattice): Identity[] {
  return [
    weightsAreGaussian(lattice, 7, THETA0),
    {
      name: 'RD3Q67 weights have the Gaussian moments c^4 cx^4, c^4 cx^2 cy^2 and c^10',
      inputs: 0,
      residual: () =>
        Math.max(
          ...CONTRACTED.map(([polynomial, order, mean]) =>
            Math.abs(numberOf(moment(lattice, lattice.weights, polynomial)) / (mean * THETA0 ** order) - 1),
          ),
        ),
    },
  ];
}
