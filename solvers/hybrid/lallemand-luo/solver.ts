/**
 * Lallemand and Luo's hybrid scheme, doi:10.1103/PhysRevE.68.036706, as a solver of the Boussinesq equations.
 * Its fluid expands when heated, an error of the order of the lattice temperature T0, and for gamma > 1 it is heated when
 * compressed, an error of (gamma - 1) u^2 / T0. Both vanish in a steady flow, where div j = 0.
 */
import type { Problem } from '../../../references/problem.js';
import { numberOf } from '../../kernel/expression.js';
import type { LiquidProblem } from '../../lattice-units.js';
import { defineSolver, type Plan, type Solver } from '../../solver.js';
import type { StreamingModel } from '../../streaming/model.js';
import { startStreaming } from '../../streaming/stepper.js';
import { initialTemperature } from '../../thermal/initial-state.js';
import { thermalModel } from '../../thermal/model.js';
import type { ThermalScheme, ThermalSetup } from '../../thermal/scheme.js';
import { thermalSetup } from '../../thermal/setup.js';
import { thermalSolver } from '../../thermal/solver.js';
import { givesEulerFluxes } from '../linear-moments.js';
import { rowsAreOrthogonal } from '../moment-rows.js';
import { finiteDifferenceHeat, mirrorWalls } from '../temperature/finite-difference.js';
import { type HybridModel, hybridEquilibrium, hybridFlow, viscousShares } from './flow.js';
import { HYBRID_OPTIONS, type HybridOptions, hybridModel, LATTICES, PAPER_GAMMA } from './options.js';

function hybridScheme(options: HybridOptions, model: HybridModel): ThermalScheme {
  const [{ lattice }, { gamma, stiffness, degree }] = [LATTICES[options.lattice], model];
  const stencil = options.stencil === 'axes' ? 'axes' : options.lattice;
  return {
    lattices: lattice.dimensions === 3 ? { 2: lattice, 3: lattice } : { 2: lattice },
    flow: () => hybridFlow(model),
    heat: finiteDifferenceHeat({ stencil, gamma, compression: ((gamma - 1) * stiffness) / degree }),
    walls: mirrorWalls,
    conserves: ['momentum'],
    reducesTo: 'an athermal MRT model',
  };
}

/** T0 ~ u balances the two errors; at gamma = 1 there is only the first, and T0 ~ u^2 makes it second order. */
function modelFor(options: HybridOptions, problem: LiquidProblem, resolution: number): HybridModel {
  const gamma = options.gamma ?? (problem.schedule.kind === 'steady' ? PAPER_GAMMA : 1);
  const { units } = thermalSetup(hybridScheme(options, hybridModel(options, gamma, 1)), options, problem, resolution);
  const speed = problem.scales.speed / units.speed;
  return hybridModel(options, gamma, options.temperatureRange ?? (gamma === 1 ? speed ** 2 : speed));
}

/** Warm fluid starts thinner, so that the pressure is the one asked for. */
function withThermalExpansion(model: HybridModel, setup: ThermalSetup): StreamingModel {
  const streaming = thermalModel(mirrorWalls, setup);
  const perDegree = { mass: -model.degree / model.stiffness, excess: 0, density: 1, velocity: [0, 0, 0] };
  const shares = hybridEquilibrium(model, setup.lattice, perDegree).map(({ even }) => numberOf(even));
  return {
    ...streaming,
    initial(point): number[] {
      const [populations, temperature] = [streaming.initial(point), initialTemperature(setup, point)];
      return shares.map((share, i) => populations[i] + share * temperature);
    },
  };
}

function checkFreeCoefficients(options: HybridOptions, model: HybridModel): void {
  const { lattice } = LATTICES[options.lattice];
  if (options.lattice === 'D3Q13' && (options.c1 !== undefined || options.alpha3 !== undefined))
    throw new RangeError('D3Q13 has no moments for c1 and alpha3 to set');
  if (viscousShares(model, lattice).some((share) => share < 1e-9))
    throw new RangeError(`c1 = ${model.c1} leaves ${lattice.name} no positive viscosity`);
}

function hybridSolver(options: HybridOptions): Solver {
  const { lattice } = LATTICES[options.lattice];
  const solverOf = (model: HybridModel): Solver => thermalSolver(hybridScheme(options, model), options);
  const typical = hybridModel(options, options.gamma ?? PAPER_GAMMA, 1);
  checkFreeCoefficients(options, typical);
  const modelOf = (problem: Problem, resolution: number): HybridModel =>
    problem.physics.kind === 'boussinesq' ? modelFor(options, problem as LiquidProblem, resolution) : typical;
  const order = options.gamma === undefined || options.gamma === 1 ? 2 : 1;
  return {
    order: { bulk: order, wall: order },
    supports: (problem, resolution) => solverOf(modelOf(problem, resolution)).supports(problem, resolution),
    plan(problem, resolution): Plan {
      const model = modelOf(problem, resolution);
      const plan = solverOf(model).plan?.(problem, resolution) as Plan;
      return {
        ...plan,
        mach: plan.mach && plan.mach / (Math.sqrt(3) * options.soundSpeed),
        details: { ...plan.details, gamma: model.gamma, temperatureRange: model.degree },
      };
    },
    start(problem, resolution, context) {
      const model = modelOf(problem, resolution);
      const setup = thermalSetup(hybridScheme(options, model), options, problem as LiquidProblem, resolution);
      return startStreaming(withThermalExpansion(model, setup), context);
    },
    bulkUpdate(state, details) {
      const solver = solverOf(hybridModel(options, Number(details?.gamma ?? typical.gamma), 1));
      return (solver.bulkUpdate as Required<Solver>['bulkUpdate'])(state, details);
    },
    guarantees: {
      ...solverOf(typical).guarantees,
      identities: [rowsAreOrthogonal(lattice), givesEulerFluxes(hybridFlow(typical), lattice)],
    },
  };
}

export const hybridMrt = defineSolver({
  id: 'hybrid-mrt',
  summary: 'Athermal MRT coupled to a finite-difference temperature, with an adjustable ratio of specific heats',
  suite: 'standard',
  options: HYBRID_OPTIONS,
  variants: ['gamma=1.4', 'lattice=D2Q9', 'lattice=D3Q15', 'lattice=D3Q19'],
  create: hybridSolver,
});
