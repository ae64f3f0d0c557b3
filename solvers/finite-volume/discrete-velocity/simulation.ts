/** Runs the scheme: each stage is one compiled pass over the cells, and then the ghosts of what it filled. */
import { AXES, type FieldName } from '../../../references/problem.js';
import { add, type Expr, load } from '../../kernel/expression.js';
import { createGrid, forEachNode, type Grid, interior } from '../../kernel/grid.js';
import { compileHalo } from '../../kernel/halo.js';
import { createMachine } from '../../kernel/machine.js';
import { referenceTemperature } from '../../lattice-units.js';
import { marchingSimulation } from '../../marching.js';
import { geometryOf, periodicAxes, pointAt } from '../../mesh.js';
import { snapshotter } from '../../snapshot.js';
import type { RunContext, Simulation } from '../../solver.js';
import { flowFields } from '../../streaming/flow/model.js';
import { type Advection, advection, REACH } from './advection.js';
import { stretchedAxes, stretchedMesh } from './grids.js';
import { initialState } from './initial-state.js';
import { momentsOf, populationsOf, ratesOf } from './kinetics.js';
import type { Setup } from './setup.js';
import { arrayOf, primingStage, type Stage, type System } from './steppers.js';
import { wallRule } from './walls.js';

/** The populations of the flow are of order 1 at most in any sound run. */
const BLOWN_UP = 1e6;

/** What a run allocates. */
export function layoutOf(setup: Setup): { grid: Grid; arrays: string[]; transport: Advection } {
  const { problem, counts, flux, stepper, stretching, width, force, kinetics } = setup;
  const stretched = stretchedAxes(problem, stretching);
  const transport = advection(
    flux,
    AXES.map((axis) => {
      if (problem.domain.uniform[axis]) return undefined;
      return stretched.includes(axis) ? (index: number) => width(axis, index) : width(axis, 0);
    }),
  );
  const copies = [undefined, ...stepper.buffers].flatMap((buffer) =>
    populationsOf(kinetics).map((population) => arrayOf(buffer, population)),
  );
  return {
    grid: createGrid(counts, REACH, problem.domain.uniform),
    arrays: [...copies, ...Object.keys(transport.arrays), ...Object.keys(force.arrays)],
    transport,
  };
}

function fieldsOf(setup: Setup): Partial<Record<FieldName, Expr>> {
  const { kinetics, problem } = setup;
  const stored = populationsOf(kinetics).map(({ name }) => load(name));
  const { flow, temperature } = momentsOf(kinetics, stored);
  return {
    ...flowFields(setup, flow),
    ...(kinetics.heat && { temperature: add(temperature, referenceTemperature(problem)) }),
  };
}

export async function startFiniteVolume(setup: Setup, context: RunContext): Promise<Simulation> {
  const { problem, stepper, force, kinetics } = setup;
  const { grid, arrays, transport } = layoutOf(setup);
  const machine = await createMachine(grid, arrays, context);
  const mesh = stretchedMesh(problem, setup.resolution, setup.stretching);
  const populations = populationsOf(kinetics);

  const initial = initialState(setup);
  const [weights, forces] = [Object.entries(transport.arrays), Object.entries(force.arrays)];
  forEachNode(interior(grid), (node) => {
    const point = pointAt(mesh, node);
    const values = initial(point);
    for (const [i, { name }] of populations.entries()) machine.data[machine.address(name, node)] = values[i];
    for (const [name, weight] of weights) machine.data[machine.address(name, node)] = weight(node);
    for (const [name, acceleration] of forces) machine.data[machine.address(name, node)] = acceleration(point);
  });

  const halos = new Map(
    stepper.buffers.map((buffer) => {
      const names = populations.map((population) => arrayOf(buffer, population));
      return [buffer, compileHalo(machine, names, periodicAxes(problem), wallRule(setup, mesh, machine, names))];
    }),
  );
  const timeStep = setup.timeStep * setup.units.timeStep;
  const compile = ({ kernel, time, fills }: Stage): ((step: number) => void) => {
    const [bulk, ghosts] = [machine.compile(kernel, force.parameters?.(0) ?? {}), fills && halos.get(fills)];
    return (step) => {
      if (force.parameters) bulk.set(force.parameters((step + time) * timeStep));
      bulk.run();
      ghosts?.();
    };
  };
  const system: System = {
    populations,
    timeStep: setup.timeStep,
    rates: (stored) => ratesOf(kinetics, stored),
    outflow: transport.outflow,
  };
  compile({ ...primingStage(system, stepper.lag), time: 0 })(0);
  const stages = stepper.stages(system).map(compile);

  return marchingSimulation(
    {
      timeStep,
      engine: machine.engine,
      step(first, count): void {
        for (let step = first; step < first + count; step++) for (const stage of stages) stage(step);
      },
      trouble: () => (machine.within('f0', -BLOWN_UP, BLOWN_UP) ? undefined : 'the populations grew without bound'),
      snapshot: snapshotter(machine, geometryOf(mesh), fieldsOf(setup), force.parameters),
    },
    context,
  );
}
