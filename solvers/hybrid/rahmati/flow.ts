/**
 * Guo, Shi and Wang's pressure-based equilibrium, as Rahmati and Ashrafizaadeh use it, J. Appl. Fluid Mech. 2 (2009) 71:
 * feq_i = w_i (3 p + 3 c.u + 4.5 (c.u)^2 - 1.5 u^2), less 3 p for the resting population, with u = sum c f.
 * The pressure is read from the moving populations alone, so the zeroth moment is not conserved: it relaxes to 0.
 */
import { dot, type Expr, subtract, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import type { Collision } from '../../streaming/collisions/collision.js';
import { halfWayBounceBack } from '../../streaming/flow/bounce-back.js';
import { type Flow, secondOrderEquilibrium } from '../../streaming/flow/equilibrium.js';
import type { FlowScheme } from '../../streaming/flow/scheme.js';
import type { Split } from '../../streaming/flow/split.js';
import { momentumForce, momentumOf } from '../linear-moments.js';
import { relaxRows } from '../row-collision.js';

const restOf = ({ opposite }: Lattice): number => opposite.findIndex((reverse, i) => reverse === i);

const movingShare = (lattice: Lattice): number => 1 - lattice.weights[restOf(lattice)];

/** The moving populations add up to their share of 3 p + this u^2. */
const kineticShare = (lattice: Lattice): number => 1.5 * (1 / movingShare(lattice) - 1);

function pressureFlow(lattice: Lattice, f: readonly Expr[], force: readonly Expr[]): Flow {
  const [moving, u] = [sum(f.toSpliced(restOf(lattice), 1)), momentumOf(lattice, f, force)];
  const excess = formula`${moving} * ${1 / movingShare(lattice)} - ${kineticShare(lattice)} * ${dot(u, u)}`;
  return { excess, density: 1, velocity: u };
}

function pressureEquilibrium(lattice: Lattice, flow: Flow): Split[] {
  const rest = restOf(lattice);
  return secondOrderEquilibrium(lattice, { ...flow, density: 1 }).map((part, i) =>
    i === rest ? { ...part, even: subtract(part.even, flow.excess) } : part,
  );
}

export interface GeneralisedRates {
  readonly densityRate: number;
  readonly bulkRate: number;
  readonly squareRate: number;
  readonly otherRate: number;
}

/** Equation 28. */
export const PAPER_RATES: GeneralisedRates = { densityRate: 1, bulkRate: 1.1, squareRate: 1, otherRate: 1.2 };

export function generalisedCollision({ densityRate, bulkRate, squareRate, otherRate }: GeneralisedRates): Collision {
  return {
    rates: (shear) => ({ shear, bulk: bulkRate, odd: otherRate }),
    apply: (node, { shear }) =>
      relaxRows(node, {
        density: densityRate,
        energy: bulkRate,
        energySquare: squareRate,
        normalStress: shear,
        shearStress: shear,
        energyFlux: otherRate,
        third: otherRate,
        fourth: otherRate,
      }),
  };
}

export const pressureScheme = (collision: Collision): FlowScheme => ({
  collision,
  moments: pressureFlow,
  equilibrium: pressureEquilibrium,
  force: momentumForce,
  acoustics: (lattice) => ({ soundSpeed: 1 / Math.sqrt(3 * movingShare(lattice)), kinetic: kineticShare(lattice) / 3 }),
  wall: halfWayBounceBack,
});
