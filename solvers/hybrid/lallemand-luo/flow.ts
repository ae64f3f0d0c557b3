/**
 * The flow of Lallemand and Luo's hybrid scheme, Phys. Rev. E 68, 036706 (2003): an athermal MRT model whose pressure is
 * p = c0^2 rho + T - (gamma - 1) j^2 / 2, where rho and T are departures from rest and the sound speed is sqrt(gamma) c0.
 */
import { add, dot, type Expr, load, multiply, numberOf, sum } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import type { Lattice } from '../../lattices/lattice.js';
import { type Collision, relaxationOf } from '../../streaming/collisions/collision.js';
import { halfWayBounceBack } from '../../streaming/flow/bounce-back.js';
import type { Flow } from '../../streaming/flow/equilibrium.js';
import type { FlowScheme } from '../../streaming/flow/scheme.js';
import type { Split } from '../../streaming/flow/split.js';
import { momentumForce, momentumOf } from '../linear-moments.js';
import { isOdd, type MomentRow, momentRows, populationsOf } from '../moment-rows.js';
import { relaxRows } from '../row-collision.js';
import { TEMPERATURE } from '../temperature/finite-difference.js';

export interface HybridModel {
  readonly gamma: number;
  /** c0^2. */
  readonly stiffness: number;
  /** The paper's T, a pressure, for one stored degree. */
  readonly degree: number;
  /** At equilibrium the energy flux is c1 j, and the energy's square is alpha3 rho. */
  readonly c1: number;
  readonly alpha3: number;
  readonly bulkRate: number;
  readonly otherRate: number;
}

/** `excess` is 3 p, as for any scheme. Without `mass`, rho is what that pressure takes at T = 0. */
type HybridFlow = Flow & { readonly mass?: Expr };

export function hybridEquilibrium(model: HybridModel, lattice: Lattice, flow: HybridFlow): Split[] {
  const { excess, velocity: j } = flow;
  const rho = flow.mass ?? formula`(${excess} / 3 + ${(model.gamma - 1) / 2} * ${dot(j, j)}) / ${model.stiffness}`;
  const momentOf = ({ kind, index, polynomial }: MomentRow): Expr => {
    if (kind === 'density') return rho;
    if (kind === 'energySquare') return multiply(model.alpha3, rho);
    if (kind === 'third' || kind === 'fourth') return 0;
    if (kind === 'energyFlux') return multiply(model.c1, j[index]);
    if (kind !== 'energy') return polynomial(j);
    // The energy is linear in |c|^2, whose moment is the trace of p I + j j.
    const [atRest, atOne] = [0, 1].map((x) => numberOf(polynomial([x, 0, 0])));
    const trace = formula`${lattice.dimensions / 3} * ${excess} + ${dot(j, j)}`;
    return formula`${atRest} * ${rho} + ${atOne - atRest} * ${trace}`;
  };
  const [even, odd] = [false, true].map((parity) => {
    const rows = momentRows(lattice).filter((row) => isOdd(row) === parity);
    const moments = rows.map(momentOf);
    return lattice.velocities.map((_, i) => populationsOf(rows, moments, i));
  });
  return even.map((value, i) => ({ even: value, odd: odd[i] }));
}

/** A momentum at right angles to no lattice velocity. */
const SKEW = [1, 2, 4];

/** The lattice, with the weights for which the equilibrium's odd part is the customary 3 w_i c.j. */
function withOddWeights(model: HybridModel, lattice: Lattice): Lattice {
  const unit = hybridEquilibrium(model, lattice, { excess: 0, density: 1, velocity: SKEW });
  const weights = lattice.velocities.map((c, i) => numberOf(unit[i].odd) / (3 * numberOf(dot(c, SKEW)) || 1));
  return { ...lattice, weights };
}

/** The viscosity for each unit of the relaxation time of the normal stresses, and of the shear stresses. */
export function viscousShares(model: HybridModel, lattice: Lattice): [normal: number, shear: number] {
  const { velocities, weights } = withOddWeights(model, lattice);
  const moment = (of: (x: number, y: number) => number): number =>
    velocities.reduce((total, [x, y], i) => total + 3 * weights[i] * of(x * x, y * y), 0);
  return [moment((xx, yy) => (xx * (xx - yy)) / 2), moment((xx, yy) => xx * yy)];
}

/** The shear rate that it is given stands for a viscosity, a third of its relaxation time. */
function hybridCollision(model: HybridModel): Collision {
  return {
    rates: (shear) => ({ shear, bulk: model.bulkRate, odd: model.otherRate }),
    apply(node, { shear, bulk, odd: other }): Expr[] {
      const viscosity = relaxationOf(shear) / 3;
      const [normalStress, shearStress] = viscousShares(model, node.lattice).map(
        (share) => 1 / (0.5 + viscosity / share),
      );
      const free = { energySquare: other, energyFlux: other, third: other, fourth: other };
      return relaxRows(node, { energy: bulk, normalStress, shearStress, ...free });
    },
  };
}

export function hybridFlow(model: HybridModel): FlowScheme {
  return {
    collision: hybridCollision(model),
    moments(lattice, f, force): HybridFlow {
      const [mass, j] = [sum(f), momentumOf(lattice, f, force)];
      const thermodynamic = add(multiply(model.stiffness, mass), multiply(model.degree, load(TEMPERATURE)));
      const excess = formula`3 * (${thermodynamic} - ${(model.gamma - 1) / 2} * ${dot(j, j)})`;
      return { mass, excess, density: 1, velocity: j };
    },
    equilibrium: (lattice, flow) => hybridEquilibrium(model, lattice, flow),
    force: momentumForce,
    wall: (lattice, problem, units) => halfWayBounceBack(withOddWeights(model, lattice), problem, units),
  };
}
