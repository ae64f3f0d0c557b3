/** A Boolean gas as a Solver. */
import type { LatticeGasPhysics, Problem, Snapshot } from '../../references/problem.js';
import { resolvesBodies } from '../bodies.js';
import { withinCapabilities } from '../features.js';
import { ROW_HEIGHT } from '../lattices/triangular.js';
import { marchingSimulation } from '../marching.js';
import { allOf, type Plan, type RunContext, type Simulation, type Solver } from '../solver.js';
import { createAutomaton } from './automaton.js';
import { createCensus } from './census.js';
import type { Gas } from './gas.js';
import { identitiesOf } from './identities.js';
import { chancesOf, fluidAt } from './initial-state.js';
import { fluidRows, latticeOf, positionOf, REACH } from './lattice.js';

type GasProblem = Problem<LatticeGasPhysics>;

/** Successive states are much alike, so a time average skips some. Prime to 6, so that a flicker of two or three steps averages out. */
const STEPS_BETWEEN_COUNTS = 7;
/** Sites are addressed by the byte, in 32-bit integers. */
const MOST_SITES = 2 ** 29;
/** The initial state is tried on so many rows before a run is accepted. */
const PROBES = 16;

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;

function fitsLattice(problem: Problem, resolution: number): true | string {
  const { size, unitLength } = problem.domain;
  const lattice = latticeOf(problem);
  if (
    !isWhole(size[0]) ||
    !isWhole(size[1] / ROW_HEIGHT / 2) ||
    Math.min(lattice.columns, fluidRows(lattice)) < 2 * REACH
  )
    return `the domain must be a whole number of sites wide and an even number of rows high, at least ${2 * REACH} of each`;
  if (lattice.rows * lattice.stride > MOST_SITES) return `it holds at most ${MOST_SITES} sites`;
  return resolution <= unitLength || `the resolution counts blocks of sites, so it can be at most ${unitLength} here`;
}

function hasEquilibria(gas: Gas, problem: GasProblem): true | string {
  const lattice = latticeOf(problem);
  const probes = Array.from({ length: PROBES }, (_, probe) => {
    const row = lattice.wallRows + Math.floor((probe * fluidRows(lattice)) / PROBES);
    return chancesOf(gas, fluidAt(problem, positionOf(lattice, row, Math.floor((probe * lattice.columns) / PROBES))));
  });
  return probes.find((chances) => typeof chances === 'string') ?? true;
}

function supports(gas: Gas, problem: Problem, resolution: number): true | string {
  const { physics, boundaries, schedule, domain } = problem;
  if (physics.kind !== 'lattice-gas')
    return `it cannot solve ${physics.kind} flow to a tolerance: its rules fix its coefficients, and its noise at a site exceeds any flow that it can carry. The lattice-gas cases pose it in its own units, with error bars`;
  const temperatures = boundaries[1].flatMap((side) =>
    side.kind === 'wall' && typeof side.temperature === 'number' ? side.temperature : [],
  );
  return allOf(
    () => physics.rules === gas.rules || `it has the ${gas.rules} rules, not the ${physics.rules} rules`,
    () => withinCapabilities(problem, { physics: ['lattice-gas'], features: gas.features }),
    () => boundaries[0][0].kind === 'periodic' || 'its walls must lie along the rows, normal to y',
    () => schedule.kind === 'transient' || 'its noise never settles, so it cannot run to a steady state',
    () => temperatures.every((value) => value > 0 && value < 2) || 'its temperature lies between 0 and 2',
    () => fitsLattice(problem, resolution),
    () => resolvesBodies(problem, domain.unitLength),
    () => hasEquilibria(gas, { ...problem, physics }),
  );
}

function plan(gas: Gas, problem: Problem): Plan {
  const { rows, columns, stride } = latticeOf(problem);
  return {
    spacing: 1,
    timeStep: 1,
    nodes: rows * columns,
    bytes: rows * stride * (gas.interaction ? 33 : 5),
    nodeCost: gas.interaction ? 3 : gas.channels.length / 10,
    details: { columns, rows, bits: gas.channels.length },
  };
}

function start(gas: Gas, problem: GasProblem, resolution: number, context: RunContext): Simulation {
  const automaton = createAutomaton(gas, problem);
  const census = createCensus(gas, problem, resolution, automaton);
  /** The steps that the next Snapshot averages, and the heat that had passed before them. */
  const window = { from: 0, to: 0, heat: 0 };
  const simulation = marchingSimulation(
    {
      timeStep: 1,
      step(first, count): void {
        for (let step = first; step < first + count; step++) {
          if (step === window.from) window.heat = automaton.heat?.() ?? 0;
          automaton.step();
          if (step >= window.from && step < window.to && (window.to - 1 - step) % STEPS_BETWEEN_COUNTS === 0)
            census.count();
        }
      },
      trouble: () => undefined,
      snapshot(time): Snapshot {
        const duration = window.to - window.from;
        const heat = duration > 0 && automaton.heat && { heatFlux: (automaton.heat() - window.heat) / duration };
        return { ...census.snapshot(time), quantities: { ...automaton.quantities?.(), ...heat } };
      },
    },
    context,
  );
  const { advance } = simulation;
  simulation.advance = (time): Promise<Snapshot> => {
    window.to = Math.round(time);
    window.from = Math.max(simulation.steps ?? 0, window.to - Math.round(problem.physics.averagingTime ?? 0));
    return advance(time);
  };
  return simulation;
}

export const gasSolver = (gas: Gas): Solver => ({
  // The link is a physical length, so there is no refinement to converge under.
  order: { bulk: 0, wall: 0 },
  supports: (problem, resolution) => supports(gas, problem, resolution),
  plan: (problem) => plan(gas, problem),
  start: (problem, resolution, context) => start(gas, problem as GasProblem, resolution, context),
  guarantees: { identities: identitiesOf(gas) },
});
