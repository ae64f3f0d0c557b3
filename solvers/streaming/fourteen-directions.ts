/**
 * Chen, Wang, Shan and Doolen, J. Stat. Phys. 68 (1992), equations 20 to 22: BGK on a resting population, six velocities
 * of speed 2 along the axes and the eight body diagonals, with cs^2 = 24/23 and viscosity (2 tau - 1) / 3.
 * The velocities join only nodes whose three indices differ by numbers of one parity, so a grid with even sides holds
 * four flows that never meet. The paper has no rule for walls and no force.
 */
import type { Problem, ValuesOf } from '../../references/problem.js';
import { withinCapabilities } from '../features.js';
import { dot } from '../kernel/expression.js';
import { formula } from '../kernel/formula.js';
import {
  allowsScaling,
  checkScaling,
  DEFAULT_TAU,
  type LiquidProblem,
  latticeUnits,
  SCALING_OPTIONS,
} from '../lattice-units.js';
import { type Lattice, latticeOfShells } from '../lattices/lattice.js';
import { fitsSquareCells } from '../mesh.js';
import { allOf, defineSolver, type Plan, type Solver } from '../solver.js';
import { bgkCollision } from './collisions/bgk.js';
import type { Flow } from './flow/equilibrium.js';
import { flowIdentities } from './flow/identities.js';
import { type FlowSetup, flowModel } from './flow/model.js';
import { standardScheme } from './flow/scheme.js';
import { flowBulkUpdate, flowPlan } from './flow/solver.js';
import type { Split } from './flow/split.js';
import { startStreaming } from './stepper.js';

const SOUND_SPEED_SQUARED = 24 / 23;
/** This lattice's sound speed over that of the standard ones. */
const FASTER = Math.sqrt(3 * SOUND_SPEED_SQUARED);
/** Sound feels the viscosity plus (20/69)(tau - 1/2), which is 4/3 + 7/69 of it. */
const BULK_RATIO = 7 / 69;

/** Half of what was seen to diverge. */
const UNSTABLE = { cellReynolds: 39, cellsTravelled: 40 };

const LATTICE: Lattice = {
  ...latticeOfShells('14-direction', [
    [[0, 0, 0], 1 / 23],
    [[2, 0, 0], 1 / 23],
    [[1, 1, 1], 2 / 23],
  ]),
  soundSpeedSquared: SOUND_SPEED_SQUARED,
};

/** The paper's B, C and D, by the square of the speed. C and D are not those of a Hermite expansion. */
const COEFFICIENTS: Readonly<Record<number, readonly number[]>> = {
  0: [0, 0, -7 / 24],
  4: [1 / 24, 1 / 32, -1 / 48],
  3: [1 / 12, 1 / 16, -1 / 24],
};

/** feq_i = n (w_i + B c.u + C (c.u)^2 + D u^2), less w_i. */
function equilibrium({ velocities, weights }: Lattice, { excess, density: n, velocity: u }: Flow): Split[] {
  return velocities.map((c, i) => {
    const [[B, C, D], cu] = [COEFFICIENTS[c[0] ** 2 + c[1] ** 2 + c[2] ** 2], dot(c, u)];
    return {
      even: formula`${weights[i]} * ${excess} + ${D} * ${n} * ${dot(u, u)} + ${C} * ${n} * ${cu}^2`,
      odd: formula`${B} * ${n} * ${cu}`,
    };
  });
}

const SCHEME = { ...standardScheme(bgkCollision), equilibrium };

const OPTIONS = {
  ...SCALING_OPTIONS,
  tau: {
    ...SCALING_OPTIONS.tau,
    summary: 'relaxation time, for a viscosity of (2 tau - 1) / 3; implies diffusive scaling',
  },
} as const;
type Options = ValuesOf<typeof OPTIONS>;

/** A standard lattice has half the viscosity at the same relaxation time. */
const ownTau = (standard: number): number => 0.5 + (standard - 0.5) / 2;

/** The time step is that of a standard lattice with the same viscosity, or with the same ratio of speeds to sound. */
function setUp(options: Options, problem: LiquidProblem, resolution: number): FlowSetup {
  const { physics, scales } = problem;
  const standard = latticeUnits(
    {
      ...problem,
      physics: physics.kind === 'isothermal' ? { ...physics, soundSpeed: physics.soundSpeed / FASTER } : physics,
      scales: { ...scales, mach: scales.mach && scales.mach * FASTER },
    },
    resolution,
    { ...options, tau: options.tau && 2 * options.tau - 0.5, mach: options.mach && options.mach * FASTER },
  );
  const units = { ...standard, tau: ownTau(standard.tau), mach: standard.mach && standard.mach / FASTER };
  return { problem, resolution, lattice: LATTICE, units, rates: bgkCollision.rates(1 / units.tau) };
}

function hasItsBulkViscosity({ physics }: Problem): true | string {
  return (
    physics.kind !== 'isothermal' ||
    Math.abs(physics.bulkViscosity / physics.viscosity - BULK_RATIO) < 1e-6 ||
    'its bulk viscosity is always 7/69 of its shear viscosity'
  );
}

/**
 * At low viscosity a uniform flow is linearly unstable on this lattice. Eddies, which turn, can outlast that; shear layers
 * at a cell Reynolds number of 78 diverged after 80 cells. A tau or a Mach number that was asked for is tried regardless.
 */
function outlastsInstability(options: Options, problem: LiquidProblem, resolution: number): true | string {
  const { schedule, scales, physics, domain } = problem;
  const spacing = domain.unitLength / resolution;
  const reynolds = scales.parallel ? 0 : (scales.speed * spacing) / physics.viscosity;
  const cells = (scales.speed * (schedule.kind === 'steady' ? schedule.maxTime : schedule.endTime)) / spacing;
  return (
    options.tau !== undefined ||
    options.mach !== undefined ||
    reynolds <= UNSTABLE.cellReynolds ||
    cells <= UNSTABLE.cellsTravelled ||
    `it is linearly unstable at a cell Reynolds number of ${Math.round(reynolds)}, and the run is long enough to show it; refine`
  );
}

function fourteenDirectionSolver(options: Options): Solver {
  checkScaling(options);
  return {
    order: { bulk: 2, wall: 2 },
    supports: (problem, resolution) =>
      allOf(
        () => withinCapabilities(problem, { physics: ['incompressible', 'isothermal'], features: ['3d'] }),
        () => fitsSquareCells(problem.domain, resolution),
        () => allowsScaling(problem, options),
        () => hasItsBulkViscosity(problem),
        () => outlastsInstability(options, problem as LiquidProblem, resolution),
      ),
    plan(problem, resolution): Plan {
      const plan = flowPlan(setUp(options, problem as LiquidProblem, resolution));
      return { ...plan, meanFreePath: 2 * (plan.meanFreePath ?? 0) };
    },
    start: (problem, resolution, context) =>
      startStreaming(flowModel(SCHEME, setUp(options, problem as LiquidProblem, resolution)), context),
    bulkUpdate: (state, details) =>
      flowBulkUpdate(SCHEME, LATTICE, Number(details?.tau ?? options.tau ?? ownTau(DEFAULT_TAU)), state),
    guarantees: {
      conserves: ['mass', 'momentum'],
      symmetries: ['rest', 'mirror', 'swap', 'shift'],
      identities: flowIdentities(SCHEME, LATTICE).filter(({ name }) => name.includes('equilibrium')),
    },
  };
}

export const fourteenDirections = defineSolver({
  id: 'bgk-14',
  summary: 'Periodic BGK on 14 moving directions, with speed 2 along the axes',
  suite: 'standard',
  options: OPTIONS,
  create: fourteenDirectionSolver,
});
