/**
 * The wall of Scagliarini et al. (2010), Appendix B. It lies on the third row of nodes. In each of the three outer rows,
 * the populations that streaming leaves unknown are A + B cx + C cy + E c^2, with the coefficients that return the mass
 * that left and give the node the wall's velocity and a target temperature. The paper leaves open the targets of the two
 * rows behind the wall: here they continue the conduction profile.
 */
import { dot, type Expr, sum } from '../../../kernel/expression.js';
import { formula } from '../../../kernel/formula.js';
import { incomingSlot, nextParity, outgoingSlot } from '../../../streaming/in-place.js';
import type { Gas } from '../../gas.js';
import { D2Q37, PARTICLES, POPULATIONS } from '../lattice.js';
import { type GasScheme, latticeGas } from '../scheme.js';
import { constrain } from './constrain.js';
import { arrivingIn, inRow, ROWS, type WallKernel, type WallTreatment } from './wall.js';

const WALL_ROW = 2;
const REST = 0;

/** A first guess at the unknown populations, and the weights of the polynomial that corrects it. */
type Ansatz = (scheme: GasScheme, target: Gas) => { guess: readonly Expr[]; weights: readonly number[] };

function wetRows(ansatz: Ansatz): WallTreatment {
  const kernel: WallKernel = (scheme, wall, acceleration, parity) =>
    ROWS.flatMap((row) => {
      const unknown = arrivingIn(wall, row);
      const slots = PARTICLES.map((_, i) => inRow(wall, row, incomingSlot(POPULATIONS, i, nextParity(parity))));
      const known = slots.map((slot, i) => (unknown.includes(i) ? 0 : slot));
      const left = sum(unknown.map((i) => inRow(wall, row, outgoingSlot(POPULATIONS, D2Q37.opposite[i], parity))));
      const density = sum([left, ...known]);
      const temperature = (wall.temperature ?? 1) + (row - WALL_ROW) * wall.conduction;
      const target = latticeGas({ density, velocity: wall.velocity, temperature }, acceleration, 'before');
      const squares = formula`2 * ${target.temperature} + ${dot(target.velocity, target.velocity)}`;
      const moments: [number[], Expr][] = [
        [PARTICLES.map(([x]) => x), target.velocity[0]],
        [PARTICLES.map(([, y]) => y), target.velocity[1]],
        [PARTICLES.map(([x, y]) => x * x + y * y), squares],
        [PARTICLES.map(() => 1), 1],
      ];
      const { guess, weights } = ansatz(scheme, target);
      const ofUnknown = <T>(all: readonly T[]): T[] => unknown.map((i) => all[i]);
      // The wall's own row has only three unknowns, so there the particle at rest takes up the mass.
      const values = constrain(
        ofUnknown(guess),
        ofUnknown(weights),
        moments.slice(0, unknown.length).map(([carried, mean]) => ({
          coefficients: ofUnknown(carried),
          total: formula`${density} * ${mean} - ${dot(carried, known)}`,
        })),
      );
      const writes = unknown.map((i, index) => ({ slot: slots[i], value: values[index] }));
      if (row === WALL_ROW)
        writes.push({ slot: slots[REST], value: formula`${slots[REST]} + ${left} - ${sum(values)}` });
      return writes.map(({ slot: { array, offset }, value }) => ({ array, offset, value }));
    });
  return { kernel, rowsBehind: WALL_ROW, takes: () => true };
}

export const PAPER_WALL = wetRows(() => ({ guess: PARTICLES.map(() => 0), weights: PARTICLES.map(() => 1) }));

/** The repair: the polynomial only corrects the target's equilibrium, and is weighted like it. */
export const WEIGHTED_WALL = wetRows((scheme, target) => ({
  guess: scheme.equilibrium(target),
  weights: D2Q37.weights,
}));
