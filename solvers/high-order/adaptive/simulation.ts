/** Runs the adaptive model. With tau = 1 no populations are stored: the state is each node's mass, momentum and energy. */
import type { Snapshot, Vector } from '../../../references/problem.js';
import { marchingSimulation } from '../../marching.js';
import { geometryOfPoints } from '../../snapshot.js';
import { Divergence, type RunContext, type Simulation } from '../../solver.js';
import { boundaryRule } from './boundaries.js';
import { positionOf, startOf } from './grid.js';
import { scatterer } from './scatter.js';
import { type AdaptiveSetup, conservedOf, heatAt } from './setup.js';

interface Node {
  readonly start: number;
  readonly point: Vector;
  readonly weight: number;
}

/** Column after column, so that the two rows of a flow along x interleave in order. */
function nodesOf({ problem, grid }: AdaptiveSetup): Node[] {
  return Array.from({ length: grid.columns * grid.rows }, (_, index) => {
    const [column, row] = [Math.floor(index / grid.rows), index % grid.rows];
    const onSide = grid.ghosts[1] > 0 && row % (grid.rows - 1) === 0;
    return {
      start: startOf(grid, column, row),
      point: positionOf(problem, grid, column, row),
      weight: onSide ? 0.5 : 1,
    };
  });
}

function fieldsOf({ problem, speed }: AdaptiveSetup, starts: Float64Array, state: Float64Array): Snapshot['fields'] {
  const { gamma, gasConstant } = problem.physics;
  const pressure = starts.map((at) => (gamma - 1) * heatAt(state, at) * speed ** 2);
  return {
    density: starts.map((at) => state[at]),
    ux: starts.map((at) => (speed * state[at + 1]) / state[at]),
    uy: starts.map((at) => (speed * state[at + 2]) / state[at]),
    pressure,
    temperature: starts.map((at, node) => pressure[node] / (gasConstant * state[at])),
  };
}

export function startAdaptive(setup: AdaptiveSetup, corrected: boolean, context: RunContext): Simulation {
  const { problem, grid, timeStep } = setup;
  const nodes = nodesOf(setup);
  const starts = Float64Array.from(nodes, ({ start }) => start);
  const geometry = geometryOfPoints(
    problem.domain,
    nodes.map(({ point }) => point),
    Float64Array.from(nodes, ({ weight }) => weight),
  );
  const [scatter, impose] = [scatterer(grid, problem.physics.gamma, corrected), boundaryRule(setup)];
  let [state, next] = [new Float64Array(grid.length), new Float64Array(grid.length)];
  for (const { start, point } of nodes) state.set(conservedOf(setup, problem.initial(point)), start);
  impose(state);
  return marchingSimulation(
    {
      timeStep,
      step(first, count): void {
        for (let step = first; step < first + count; step++) {
          if (!scatter(state, next))
            throw new Divergence('the density, the temperature or the speed left its range', step);
          [state, next] = [next, state];
          impose(state);
        }
      },
      // Each step has already looked at every node.
      trouble: () => undefined,
      snapshot: (time) => ({ time, ...geometry, fields: fieldsOf(setup, starts, state) }),
    },
    context,
  );
}
