/** Runs a StreamingModel: one compiled pass over the nodes for each step, then the boundary links. */
import type { Snapshot, Vector } from '../../references/problem.js';
import { createGrid, forEachNode, type Grid, indexOf, interior, spansOf } from '../kernel/grid.js';
import { bytesOf, createMachine, type Machine } from '../kernel/machine.js';
import { reachOf } from '../lattices/lattice.js';
import { marchingSimulation } from '../marching.js';
import { geometryOf, pointAt } from '../mesh.js';
import type { RunContext, Simulation } from '../solver.js';
import { boundaryLinks } from './boundary-links.js';
import { arraysOf, incomingPopulations, stepKernel } from './in-place.js';
import type { Parity, PopulationSet, StreamingModel } from './model.js';

const PARITIES: readonly Parity[] = [0, 1];
/** Populations are of order 1 at most in any sound run. */
const BLOWN_UP = 1e6;

function gridFor(counts: Vector, collapsed: StreamingModel['collapsed'], sets: readonly PopulationSet[]): Grid {
  return createGrid(counts, Math.max(...sets.map(({ lattice }) => reachOf(lattice))), collapsed);
}

/** The memory that a model of this size will take, without building it. */
export function streamingBytes(
  counts: Vector,
  collapsed: StreamingModel['collapsed'],
  sets: readonly PopulationSet[],
  furtherArrays = 0,
): number {
  return bytesOf(gridFor(counts, collapsed, sets), arraysOf(sets).length + furtherArrays);
}

function initialise(machine: Machine, model: StreamingModel): void {
  const { grid, data } = machine;
  const startOf = (array: string): number => machine.address(array, [0, 0, 0]) - grid.first;
  const populations = arraysOf(model.sets).map(startOf);
  const further = Object.entries(model.arrays ?? {}).map(([array, value]) => ({ start: startOf(array), value }));
  forEachNode(interior(grid), (node) => {
    const point = pointAt(model.mesh, node);
    const index = indexOf(grid, node);
    const values = model.initial(point);
    for (let array = 0; array < populations.length; array++) data[populations[array] + index] = values[array];
    for (const { start, value } of further) data[start + index] = value(point);
  });
}

function snapshotter(machine: Machine, model: StreamingModel): (time: number, parity: Parity) => Snapshot {
  const samplers = PARITIES.map((parity) => {
    const fields = model.fields(incomingPopulations(model.sets, parity));
    return { names: Object.keys(fields), sample: machine.sampler(Object.values(fields)) };
  });
  let geometry: ReturnType<typeof geometryOf> | undefined;
  return (time, parity) => {
    const { names, sample } = samplers[parity];
    const columns = sample(model.parameters?.(time) ?? {});
    geometry ??= geometryOf(model.mesh);
    const { solid } = model;
    if (solid) {
      const zeroed = [geometry.weights, ...columns];
      let point = 0;
      forEachNode(interior(machine.grid), (node) => {
        if (solid(pointAt(model.mesh, node))) for (const column of zeroed) column[point] = 0;
        point++;
      });
    }
    const fields = Object.fromEntries(names.map((name, index) => [name, columns[index]]));
    return { time, ...geometry, fields, quantities: model.quantities?.(machine, parity) };
  };
}

export async function startStreaming(model: StreamingModel, context: RunContext): Promise<Simulation> {
  const { mesh, sets, solid, timeStep, parameters } = model;
  const grid = gridFor(mesh.counts, model.collapsed, sets);
  const machine = await createMachine(grid, [...arraysOf(sets), ...Object.keys(model.arrays ?? {})], context);
  initialise(machine, model);

  const fluid = spansOf(grid, interior(grid), solid && ((node) => !solid(pointAt(mesh, node))));
  const phases = PARITIES.map((parity) => ({
    bulk: machine.compile(stepKernel(sets, model.collide, parity), parameters?.(0) ?? {}, fluid),
    links: machine.compileLinks(boundaryLinks(machine, model, parity)),
    after: model.afterStreaming?.(machine, parity),
  }));
  const snapshot = snapshotter(machine, model);

  return marchingSimulation(
    {
      timeStep,
      engine: machine.engine,
      step(first, count): void {
        for (let step = first; step < first + count; step++) {
          const { bulk, links, after } = phases[step % 2];
          if (parameters) bulk.set(parameters(step * timeStep));
          bulk.run();
          links();
          after?.();
        }
      },
      trouble: () =>
        sets.every(({ name }) => machine.within(`${name}0`, -BLOWN_UP, BLOWN_UP, fluid))
          ? undefined
          : 'the populations grew without bound',
      snapshot: (time, steps) => snapshot(time, PARITIES[steps % 2]),
    },
    context,
  );
}
