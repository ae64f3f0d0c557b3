/**
 * Lattice BGK with free rest fractions: Sterling and Chen 1996, equations 8, 9 and 25 to 30.
 *
 *     feq_i = rho (A_i + w_i (3 c.u + 4.5 (c.u)^2 - 1.5 u^2))
 *
 * The shares A_i set the sound speed and the bulk viscosity, and leave the shear viscosity as it is.
 */
import { type Problem, type State, type ValuesOf, vector, velocityOf } from '../../../references/problem.js';
import { withinCapabilities } from '../../features.js';
import { numberOf } from '../../kernel/expression.js';
import { formula } from '../../kernel/formula.js';
import { checkScaling, DEFAULT_TAU, type LiquidProblem, SCALING_OPTIONS } from '../../lattice-units.js';
import { maxwellianMoment, momentResidual } from '../../lattices/moments.js';
import { fitsSquareCells } from '../../mesh.js';
import { allOf, type BulkUpdate, defineSolver, type Identity, type Solver } from '../../solver.js';
import { bgkCollision } from '../collisions/bgk.js';
import { secondOrderEquilibrium } from '../flow/equilibrium.js';
import { type FlowSetup, flowModel } from '../flow/model.js';
import { collideFlow, type FlowScheme, standardScheme } from '../flow/scheme.js';
import { flowPlan, flowSetup } from '../flow/solver.js';
import { whole } from '../flow/split.js';
import { stepStages } from '../in-place.js';
import { startStreaming } from '../stepper.js';
import { SHARED_LATTICES, type SharedLattice } from './lattices.js';

const OPTIONS = {
  lattice: {
    type: 'choice',
    choices: ['auto', 'D2Q7', 'D2Q9', 'D3Q15'],
    default: 'auto',
    summary: 'the velocity set; auto is D2Q9 in two dimensions and D3Q15 in three',
  },
  alpha: {
    type: 'number',
    atLeast: 0,
    below: 1,
    summary: 'the share of the mass that is at rest (default: 1/2 on D2Q7, 4/9 on D2Q9, 1/8 on D3Q15)',
  },
  beta: {
    type: 'number',
    atLeast: 0,
    summary: 'the share of each velocity along an axis (default: 1/9 on D2Q9, 1/8 on D3Q15)',
  },
  ...SCALING_OPTIONS,
} as const;

type Options = ValuesOf<typeof OPTIONS>;

/** Populations are stored less their shares. */
function schemeOf({ shares }: SharedLattice): FlowScheme {
  return {
    ...standardScheme(bgkCollision),
    equilibrium: (lattice, flow) =>
      secondOrderEquilibrium(lattice, flow).map(({ even, odd }, i) => ({
        even: formula`${even} + ${shares[i] - lattice.weights[i]} * ${flow.excess}`,
        odd,
      })),
  };
}

/** Of a state whose velocity is in links for each step. */
function equilibriumOf(shared: SharedLattice, { density = 1, ...state }: State): number[] {
  const velocity = velocityOf(state).map((part) => part * shared.link);
  const parts = schemeOf(shared).equilibrium(shared.lattice, { excess: density - 1, density, velocity });
  return parts.map((part) => numberOf(whole(part)));
}

function bulkUpdateOf(shared: SharedLattice, tau: number, state: State): BulkUpdate {
  const { lattice, links, basis } = shared;
  const rates = bgkCollision.rates(1 / tau);
  return {
    dimensions: lattice.dimensions,
    stages: stepStages([{ name: 'f', lattice: links }], ([f]) => [
      collideFlow(schemeOf(shared), lattice, rates, f, [0, 0, 0]),
    ]),
    parameters: {},
    state: Object.fromEntries(equilibriumOf(shared, state).map((value, i) => [`f${i}`, value])),
    timeStep: 1,
    basis,
  };
}

function momentIdentity(shared: SharedLattice): Identity {
  const { lattice, link, shares, soundSpeedSquared } = shared;
  return {
    name: `${lattice.name} equilibrium has Maxwellian moments to degree 2, at its own sound speed`,
    inputs: 4,
    residual([excess, ...random]): number {
      const density = 1 + 0.3 * excess;
      const [ux, uy, uz] = vector((axis) => (axis < lattice.dimensions ? 0.3 * random[axis] : 0));
      const populations = equilibriumOf(shared, { density, ux, uy, uz }).map((value, i) => value + shares[i]);
      const velocity = [ux * link, uy * link, uz * link] as const;
      return momentResidual(
        lattice,
        populations,
        2,
        (powers) => density * maxwellianMoment(velocity, soundSpeedSquared, powers),
      );
    },
  };
}

function restFractionSolver(options: Options): Solver {
  checkScaling(options);
  const { lattice: choice, alpha, beta } = options;
  if (choice === 'D2Q7' && beta !== undefined) throw new RangeError('D2Q7 has one speed, and so no beta');
  if (choice === 'auto' && (alpha ?? beta) !== undefined)
    throw new RangeError('alpha and beta mean something else on each lattice, so name the lattice');
  const sharedIn = (dimensions: number): SharedLattice =>
    SHARED_LATTICES[choice === 'auto' ? (dimensions === 2 ? 'D2Q9' : 'D3Q15') : choice](alpha, beta);
  if (sharedIn(2).soundSpeedSquared <= 1e-12) throw new RangeError('alpha and beta leave the fluid no pressure');

  function setUp(problem: Problem, resolution: number): [SharedLattice, FlowSetup] {
    const shared = sharedIn(problem.domain.dimensions);
    const setup = flowSetup(schemeOf(shared), { ...options, lattice: 'auto' }, problem as LiquidProblem, resolution);
    const { pressure, mach } = setup.units;
    const stiffness = 3 * shared.soundSpeedSquared;
    const units = { ...setup.units, pressure: pressure * stiffness, mach: mach && mach / Math.sqrt(stiffness) };
    return [shared, { ...setup, lattice: shared.lattice, units }];
  }
  return {
    order: { bulk: 2, wall: 2 },
    supports: (problem, resolution) =>
      allOf(
        () => withinCapabilities(problem, { physics: ['incompressible'], features: ['3d'] }),
        () => sharedIn(3).lattice.dimensions >= problem.domain.dimensions || `${choice} has only two dimensions`,
        () =>
          choice !== 'D2Q7' ||
          problem.domain.uniform[0] ||
          'its hexagonal grid fits only a flow that does not vary along x',
        () => fitsSquareCells(problem.domain, resolution),
      ),
    plan(problem, resolution) {
      const [{ links }, setup] = setUp(problem, resolution);
      return flowPlan({ ...setup, lattice: links });
    },
    start(problem, resolution, context) {
      const [shared, setup] = setUp(problem, resolution);
      const model = flowModel(schemeOf(shared), setup);
      return startStreaming({ ...model, sets: [{ ...model.sets[0], lattice: shared.links }] }, context);
    },
    bulkUpdate: (state, details) =>
      bulkUpdateOf(sharedIn(state.uz === undefined ? 2 : 3), Number(details?.tau ?? options.tau ?? DEFAULT_TAU), state),
    guarantees: {
      // These are tried on flows that vary along x.
      ...(choice !== 'D2Q7' && { conserves: ['mass', 'momentum'], symmetries: ['rest', 'mirror', 'swap', 'shift'] }),
      identities: (choice === 'auto' ? [2, 3] : [2]).map(sharedIn).map(momentIdentity),
    },
  };
}

export const restBgk = defineSolver({
  id: 'rest-bgk',
  summary:
    'BGK in periodic boxes on D2Q7, D2Q9 or D3Q15, with free shares of the mass at rest and so a free sound speed',
  suite: 'full',
  options: OPTIONS,
  variants: ['lattice=D2Q7,alpha=0.7', 'lattice=D2Q9,alpha=0.3,beta=0.15'],
  create: restFractionSolver,
});
